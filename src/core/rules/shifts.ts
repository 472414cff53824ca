import { countOnes, indexOfNth, labelOf, rotateLeft, type Bits } from '../words/bits.ts';
import { allowedStates, type RuleClass } from './classes.ts';
import type { Show } from './label-test.ts';
import { testNecklace } from './word-tests.ts';

/** Λ or Θ: a rotation that steps through the ones, or the zeros, of a word. */
export interface Shift {
  symbol: string;
  /** The name of the word that is shifted. `operandOf` makes that word from the label. */
  operand: string;
  operandOf(u: Bits, show?: Show): Bits;
  /** "ones" or "zeros". `weight` counts them in a word. */
  unit: string;
  weight(word: Bits): number;
  /** `apply` takes the powers from `leastPower` to `leastPower + weight − 1`. */
  leastPower: number;
  apply(word: Bits, power: number): Bits;
}

export const LAMBDA: Shift = {
  symbol: 'Λ',
  operand: 'u',
  operandOf: (u) => u,
  unit: 'ones',
  weight: countOnes,
  // Λ⁰ u starts with 1, and differs from Λ^weight u unless u also ends in 1.
  leastPower: 1,
  apply: (u, power) => rotateLeft(u, indexOfNth(u, 1, power) + 1),
};

export const THETA: Shift = {
  symbol: 'Θ',
  operand: 'w',
  operandOf(u, show) {
    show?.('u', u, 'ends in 0; move that 0 to the front');
    return `0${u.slice(0, -1)}`;
  },
  unit: 'zeros',
  weight: (w) => w.length - countOnes(w),
  leastPower: 0,
  apply: (w, power) => rotateLeft(w, indexOfNth(w, 0, power + 1)),
};

/** How many times a rule shifts a word of each weight, and the reason to show in the explanation. */
export interface Powers {
  byWeight: number[];
  reason(weight: number): string;
}

const MOST_SHIFTS_SHOWN = 6;

/** Whether the word is a necklace after the number of shifts that `powers` gives for its weight. */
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

/**
 * The power that a rule of the class uses for each weight up to n − 2. Each is deduced from the label that the rule
 * swaps in one cycle of that weight, whose necklace is 0…01…1.
 */
export function observePowers(
  shift: Shift,
  ruleClass: RuleClass,
  n: number,
  swaps: (u: Bits) => boolean,
): number[] {
  const byWeight = [0];
  for (let weight = 1; weight <= n - 2; weight++) {
    const ones = ruleClass.marker === 1 ? weight : n - 1 - weight;
    const necklace = '1'.repeat(ones).padStart(n - 1, '0');
    const u = allowedStates(ruleClass, necklace)
      .map(labelOf)
      .find((label) => swaps(label));
    const powers = Array.from({ length: weight }, (_, i) => shift.leastPower + i);
    byWeight.push(
      powers.find((power) => u && shift.apply(shift.operandOf(u), power) === necklace) ?? 0,
    );
  }
  return byWeight;
}
