/** Finds every linear register of one order whose cycles are short. */

import { MAX_REGISTER_SEARCH_ORDER } from '../limits.ts';
import { InputError, quote } from '../text/input-error.ts';
import { readCount } from '../text/whole-number.ts';
import { reportShare } from '../words/progress.ts';
import { writePolynomial } from './linear.ts';
import { factorise, powersIn } from './polynomials.ts';

export interface ShortRegister {
  /** Bit i is the coefficient of xⁱ. */
  polynomial: number;
  longest: number;
}

export function parseBound(text: string): number {
  const bound = Number(readCount(text));
  if (bound >= 1) return bound;
  throw new InputError(`The longest cycle must be a whole number from 1, not ${quote(text)}.`);
}

/** The longest cycle is the order of x modulo the polynomial. Returns undefined if that is above the bound. */
function longestCycle(polynomial: number, n: number, bound: number): number | undefined {
  for (let power = 1, steps = 1; steps <= bound; steps++) {
    power = (power << 1) ^ (polynomial & -(power >>> (n - 1)));
    if (power === 1) return steps;
  }
  return undefined;
}

/** Those with the shortest cycles come first. */
export function findShortRegisters({ n, bound }: { n: number; bound: number }): ShortRegister[] {
  if (n > MAX_REGISTER_SEARCH_ORDER)
    throw new InputError(
      `Every linear register is tried only up to n = ${MAX_REGISTER_SEARCH_ORDER}, and n is ${n}. Lower n.`,
    );
  const found: ShortRegister[] = [];
  for (let polynomial = 2 ** n + 1; polynomial < 2 ** (n + 1); polynomial += 2) {
    reportShare(polynomial / 2 ** n - 1);
    const longest = longestCycle(polynomial, n, bound);
    if (longest) found.push({ polynomial, longest });
  }
  reportShare(1);
  return found.sort((a, b) => a.longest - b.longest);
}

/** `(x+1)^2(x^2+x+1)` for x⁴ + x³ + x + 1. An irreducible polynomial gets no brackets. */
export function writeFactored(polynomial: number): string {
  const factors = factorise(BigInt(polynomial)).map(({ factor, exponent }) => {
    const powers = powersIn(factor);
    return { text: writePolynomial(powers.pop()!, powers), exponent };
  });
  if (factors.length === 1 && factors[0].exponent === 1) return factors[0].text;
  return factors
    .map(({ text, exponent }) => `(${text})${exponent > 1 ? `^${exponent}` : ''}`)
    .join('');
}
