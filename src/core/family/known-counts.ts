import { classSize } from '../rules/class-size.ts';
import type { Notation } from '../text/notation.ts';
import { shiftPeriod } from '../words/counting.ts';

/** A count as a function of n. It is undefined where it is too large to work out. */
export interface KnownCount {
  name: Notation;
  at(n: number): bigint | undefined;
}

const factorial = (m: number): bigint => (m <= 1 ? 1n : BigInt(m) * factorial(m - 1));

/** The paper's two counts, and the size of class Ψ, which is also that of class Υ. */
export const SETS_COUNT: KnownCount = { name: '2^{n−3}', at: (n) => 1n << BigInt(n - 3) };
export const SHIFTS_COUNT: KnownCount = { name: 'Δ = lcm(1, …, n − 2)', at: shiftPeriod };
export const CLASS_COUNT: KnownCount = {
  name: 'the size of class Ψ or Υ',
  at(n) {
    const size = classSize(n);
    return 'exact' in size ? size.exact : undefined;
  },
};

/** The forms that a family's counts are compared with. */
export const KNOWN_COUNTS: KnownCount[] = [
  SETS_COUNT,
  SHIFTS_COUNT,
  { name: '(n − 2)!', at: (n) => factorial(n - 2) },
  { name: '2^{n−2}', at: (n) => 1n << BigInt(n - 2) },
  { name: 'lcm(1, …, n − 1)', at: (n) => shiftPeriod(n + 1) },
  { name: '(n − 1)!', at: (n) => factorial(n - 1) },
  { name: 'n − 2', at: (n) => BigInt(n - 2) },
  { name: 'n − 1', at: (n) => BigInt(n - 1) },
  CLASS_COUNT,
];
