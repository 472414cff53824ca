/** Maximal linear registers. One state leads to itself, and all the others form one cycle. */

import { MAX_MAXIMAL_ORDER } from '../limits.ts';
import type { Bits } from '../words/bits.ts';
import { asAffine } from './affine.ts';
import type { Product } from './feedback.ts';

function primeFactors(number: number): number[] {
  const primes: number[] = [];
  let rest = number;
  for (let divisor = 2; divisor * divisor <= rest; divisor++) {
    if (rest % divisor === 0) primes.push(divisor);
    while (rest % divisor === 0) rest /= divisor;
  }
  return rest > 1 ? [...primes, rest] : primes;
}

/** x to a power, modulo xⁿ + `lower`. Polynomials are held as bits, with the constant term lowest. */
function powerOfX(exponent: number, n: number, lower: number): number {
  const timesX = (a: number): number =>
    ((a << 1) & (2 ** n - 1)) ^ ((a >>> (n - 1)) & 1 ? lower : 0);
  function square(a: number): number {
    let product = 0;
    for (let i = n - 1; i >= 0; i--) product = timesX(product) ^ ((a >>> i) & 1 ? a : 0);
    return product;
  }
  return [...exponent.toString(2)].reduce(
    (power, bit) => (bit === '1' ? timesX(square(power)) : square(power)),
    1,
  );
}

/** Whether x has order 2ⁿ − 1 modulo the polynomial of these cells. */
function isPrimitive(n: number, cells: number[]): boolean {
  const lower = cells.reduce((bits, cell) => bits | (1 << cell), 0);
  const order = 2 ** n - 1;
  return (
    powerOfX(order, n, lower) === 1 &&
    primeFactors(order).every((prime) => powerOfX(order / prime, n, lower) !== 1)
  );
}

/**
 * If this feedback is linear and maximal, the state that leads to itself: the n zeros with XOR, and the
 * n ones with XNOR. Otherwise undefined.
 */
export function linearLockUp(n: number, terms: Product[]): Bits | undefined {
  const affine = n <= MAX_MAXIMAL_ORDER ? asAffine(n, terms) : undefined;
  if (!affine || affine.cells.some((cell) => cell >= n) || !isPrimitive(n, affine.cells))
    return undefined;
  return (affine.isComplemented ? '1' : '0').repeat(n);
}
