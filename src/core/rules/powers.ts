import { solveCongruences } from '../words/counting.ts';
import { bandsOf, memberBit } from './parameters/band-set.ts';
import type { Powers, Shift } from './shifts.ts';

/** Converts a parameter to the power of the shift for each weight, and those powers back to a parameter. */
export interface PowerScheme {
  powers(shift: Shift, n: number, k: bigint): Powers;
  /** The only parameter that could give these powers. The caller checks that it does. */
  solve(shift: Shift, byWeight: number[]): bigint;
}

/** The power is k for every weight. k is reduced modulo each weight in advance, so that a bit costs O(n) for any k. */
export const fixedPowers: PowerScheme = {
  powers(shift, n, k) {
    const reduce = (weight: number): number => {
      const remainder = Number(k % BigInt(weight));
      return remainder < shift.leastPower ? weight : remainder;
    };
    const byWeight = Array.from({ length: n }, (_, weight) => (weight === 0 ? 0 : reduce(weight)));
    const reason = (weight: number): string =>
      k === BigInt(byWeight[weight])
        ? `k\u00a0=\u00a0${k}`
        : `k acts as ${byWeight[weight]} (mod ${weight})`;
    return { byWeight, reason };
  },
  solve: (_, byWeight) => solveCongruences(byWeight),
};

/** The power depends on the weight's band: the largest member of K that does not exceed the weight. */
export const bandPowers: PowerScheme = {
  powers(shift, n, k) {
    const bands = bandsOf(k, n);
    const byWeight = bands.map((band) => Math.max(0, band - 1 + shift.leastPower));
    return { byWeight, reason: (weight) => `b\u00a0=\u00a0${bands[weight]}` };
  },
  // A weight is a member of K exactly when it equals its band.
  solve: (shift, byWeight) =>
    byWeight.reduce(
      (k, power, weight) =>
        weight > 1 && power + 1 - shift.leastPower === weight ? k | memberBit(weight) : k,
      0n,
    ),
};
