import { countOnes, indexOfNth, rotateLeft, type Bits } from '../bits.ts';
import type { Show } from './rule.ts';
import { testNecklace } from './word-tests.ts';

/** Λ or Θ: a rotation that steps through the ones, or the zeros, of a word. */
export interface Shift {
  symbol: string;
  operand: string;
  /** What it steps through, and how many of them a word has. */
  unit: string;
  weight(word: Bits): number;
  /** The least power in the range that `apply` takes, which is `weight` powers long. */
  leastPower: number;
  apply(word: Bits, power: number): Bits;
}

export const LAMBDA: Shift = {
  symbol: 'Λ',
  operand: 'u',
  unit: 'ones',
  weight: countOnes,
  // Λ⁰ u starts with 1, and differs from Λ^weight u unless u also ends in 1.
  leastPower: 1,
  apply: (u, power) => rotateLeft(u, indexOfNth(u, 1, power) + 1),
};

export const THETA: Shift = {
  symbol: 'Θ',
  operand: 'w',
  unit: 'zeros',
  weight: (w) => w.length - countOnes(w),
  leastPower: 0,
  apply: (w, power) => rotateLeft(w, indexOfNth(w, 0, power + 1)),
};

/** How often a rule shifts a word of each weight, and why. */
export interface Powers {
  byWeight: number[];
  reason(weight: number): string;
}

/** The power k for every weight. It is reduced here, once, so that a bit costs O(n) for any k. */
export function fixedPowers(shift: Shift, n: number, k: bigint): Powers {
  const reduce = (weight: number): number => {
    const remainder = Number(k % BigInt(weight));
    return remainder < shift.leastPower ? weight : remainder;
  };
  const byWeight = Array.from({ length: n }, (_, weight) => (weight === 0 ? 0 : reduce(weight)));
  return {
    byWeight,
    reason: (weight) =>
      k === BigInt(byWeight[weight]) ? `k = ${k}` : `k acts as ${byWeight[weight]} (mod ${weight})`,
  };
}

/** The power that the weight's band gives. */
export function bandPowers(shift: Shift, bands: number[]): Powers {
  return {
    byWeight: bands.map((band) => Math.max(0, band - 1 + shift.leastPower)),
    reason: (weight) => `b = ${bands[weight]}`,
  };
}

const MOST_SHIFTS_SHOWN = 6;

/** Whether the word, shifted as often as its weight demands, is a necklace. */
export function testShifted(shift: Shift, powers: Powers, word: Bits, show?: Show): boolean {
  const weight = shift.weight(word);
  const power = powers.byWeight[weight];
  const name = (exponent: number): string =>
    `${shift.symbol}${exponent === 1 ? '' : `^{${exponent}}`} ${shift.operand}`;
  if (show) {
    const unit = weight === 1 ? shift.unit.slice(0, -1) : shift.unit;
    show(shift.operand, word, `has ${weight} ${unit}, and ${powers.reason(weight)}`);
    const shown = power > MOST_SHIFTS_SHOWN ? 2 : power - 1;
    for (let i = 1; i <= shown; i++) {
      const isBeforeGap = i === shown && shown < power - 1;
      show(name(i), shift.apply(word, i), isBeforeGap ? `and so on, ${power} shifts in all` : '');
    }
  }
  return testNecklace(show ? name(power) : '', shift.apply(word, power), show);
}
