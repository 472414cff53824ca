/**
 * In `x^7+x+1`, `(1+z)^n` or `D^7+D+1`, the power i stands for cell i, and the degree is n. In `1+z^-6+z^-7`, the power
 * −i stands for the bit i steps ago.
 */

import { MAX_ORDER, MAX_POLYNOMIAL_DEGREE } from '../../limits.ts';
import { InputError } from '../../text/input-error.ts';
import { formatCount } from '../../text/notation.ts';
import { fromPowers, fromStepsAgo, termsOf, type Affine } from '../affine.ts';
import { degreeOf, divide, multiply, powersIn, raise, type Polynomial } from '../polynomials.ts';
import { NO_ORDER, NoFeedback } from '../register.ts';
import { parseExpression, type Algebra } from './expression.ts';
import { parseInteger } from './integer.ts';
import { Scanner } from './scanner.ts';
import { forOneOrder, type Spelling } from './spelling.ts';

const EXAMPLE = 'x^6+x^5+x^2+1 or x^n+x^(n-1)+x+1';
const X = 0b10n;
const POWER = /^(\^|\*\*)/;

/** A variable that is neither part of a word or of `0x1d`, nor a cell such as `x2`, `x[2]` or `x(n-1)`. */
const VARIABLE = /(?<![a-z])([xz]|(?<![\d_])d)(?![\d_[a-y]|\([-+*/\dn()]+\))/;

export const isPolynomial = (text: string): boolean => VARIABLE.test(text);

/** Whether it has a power such as `z^-7`, `z**-7` or `z^{-7}`. */
export const hasNegativePowers = (text: string): boolean => /[xzd](\^|\*\*)[({]?-/.test(text);

function checkDegree(degree: number, n: number): void {
  if (degree <= MAX_POLYNOMIAL_DEGREE) return;
  const most = formatCount(MAX_POLYNOMIAL_DEGREE);
  throw new NoFeedback(
    n,
    `a part of the polynomial has a degree above ${most}`,
    'Use lower powers.',
  );
}

function power(base: Polynomial, exponent: number, n: number): Polynomial {
  if (exponent < 0)
    throw new NoFeedback(
      n,
      'a power has the wrong sign',
      'The powers must be all positive or all negative.',
    );
  checkDegree(degreeOf(base) * exponent, n);
  return raise(base, exponent);
}

function divideExactly(dividend: Polynomial, divisor: Polynomial, n: number): Polynomial {
  if (divisor === 0n)
    throw new NoFeedback(n, 'the polynomial divides by zero', 'Change the divisor.');
  const { quotient, remainder } = divide(dividend, divisor);
  if (remainder === 0n) return quotient;
  throw new NoFeedback(n, 'the division leaves a remainder', 'It must be exact.');
}

const countsStepsAgo = (signs: Set<number>): boolean => signs.has(-1) && !signs.has(1);

/** `signs` collects the sign of each power of the variable. If they count steps ago, x⁻ⁱ is held as xⁱ. */
function polynomials(signs: Set<number>): Algebra<Polynomial> {
  return {
    zero: 0n,
    one: 1n,
    variable(scanner, isNegated) {
      if (!scanner.take(/^[xzd](?![\d_[])/)) return undefined;
      const exponent = !isNegated && scanner.take(POWER) ? parseInteger(scanner) : () => 1;
      if (!isNegated && POWER.test(scanner.rest)) scanner.refuse('a + or a *');
      // The sign is taken at a large n, so that the power in x^(n-5) counts as positive.
      signs.add(Math.sign(exponent(MAX_ORDER)));
      return (n) => power(X, (countsStepsAgo(signs) ? -1 : 1) * exponent(n), n);
    },
    add: (a, b) => a ^ b,
    multiply(a, b, n) {
      checkDegree(degreeOf(a) + degreeOf(b), n);
      return multiply(a, b);
    },
    raise: power,
    divide: divideExactly,
  };
}

export function parsePolynomial(text: string): Spelling | undefined {
  if (!isPolynomial(text)) return undefined;
  const scanner = new Scanner(text.replace(/=0$/, ''), EXAMPLE);
  const signs = new Set<number>();
  const polynomialAt = parseExpression(scanner, polynomials(signs));
  if (!scanner.usesN && signs.has(-1) && signs.has(1))
    throw new InputError('Do not mix positive and negative powers. Write it like 1+z^-6+z^-7.');

  function registerAt(n: number): Affine {
    const powers = powersIn(polynomialAt(n));
    if (!countsStepsAgo(signs)) return fromPowers(powers);
    if (powers.includes(0)) return fromStepsAgo(powers);
    throw new NoFeedback(n, 'the polynomial lacks the term 1', 'Write it like 1+z^-6+z^-7.');
  }

  if (!scanner.usesN) return forOneOrder(registerAt(NO_ORDER));
  return {
    usesN: true,
    termsAt(n) {
      const register = registerAt(n);
      if (register.n === n) return termsOf(register);
      throw new NoFeedback(
        n,
        `the polynomial has degree ${register.n}`,
        'Its degree must be n. A power such as x^(n-1) needs its brackets.',
      );
    },
  };
}
