/** What prefer-same and prefer-opposite share: they choose states of the PRR by their run lengths. */

import { abridge, counted } from '../../text/notation.ts';
import { bitAt, complement, parityOf, runLengths, type Bits } from '../../words/bits.ts';
import { isNecklace, periodOf } from '../../words/necklace.ts';
import { FIRST_BIT, rotate, topBits, unpack } from '../../words/packed.ts';
import { NOT_LEAST, PERIODIC, rankAsNecklace } from '../../words/ranks.ts';
import type { LabelTest, QuickTest } from '../label-test.ts';

/** Encodes run lengths as characters, so that the necklace functions for strings can be used on them. */
function spell(runs: number[]): string {
  return String.fromCharCode(...runs);
}

export function isSmallestRotation(runs: number[]): boolean {
  return isNecklace(spell(runs));
}

export function isLargestRotation(runs: number[]): boolean {
  return isNecklace(spell(runs.map((run) => 0xffff - run)));
}

/** The smallest rotation that leaves the list unchanged: 2 for [1, 3, 1, 3]. */
export function periodOfRuns(runs: number[]): number {
  return periodOf(spell(runs));
}

/** The state after fewer than n plain steps of the PRR, which repeats a word or its complement. */
function advance(w: Bits, steps: number): Bits {
  const passed = w.slice(1, steps + 1);
  return w.slice(steps) + (bitAt(w, 0) === bitAt(w, w.length - 1) ? passed : complement(passed));
}

interface RunRule {
  isSpecial(w: Bits): boolean;
  /**
   * Whether a state's first bits allow a swap, if the state is not special. `badOpening` is the reason shown if
   * not.
   */
  opensWell(w: Bits): boolean;
  badOpening: string;
  /** How many plain steps lead from w to S, the state that must be its cycle's representative. */
  stepsAhead(w: Bits): number;
  isRepresentative(w: Bits): boolean;
}

/**
 * A label is swapped if either of its states is special, or leads in `stepsAhead` plain steps to a representative
 * that is not special.
 */
export function runTest(rule: RunRule): LabelTest {
  return (u, show) =>
    [`0${u}`, `1${u}`].some((w) => {
      const name = `${w[0]} u`;
      if (rule.isSpecial(w)) {
        show?.(name, w, `has the runs ${abridge(runLengths(w).join(' '))}, so it is special`);
        return true;
      }
      if (!rule.opensWell(w)) {
        show?.(name, w, `is not special, and ${rule.badOpening}`);
        return false;
      }
      const steps = rule.stepsAhead(w);
      const ahead = advance(w, steps);
      const isRepresentative = rule.isRepresentative(ahead);
      const passes = isRepresentative && !rule.isSpecial(ahead);
      show?.(name, w, `leads in ${counted(steps, 'plain step')} to S`);
      show?.(
        'S',
        ahead,
        `has the runs ${abridge(runLengths(ahead).join(' '))}, and ${passes ? 'represents its cycle' : isRepresentative ? 'is special' : 'does not represent its cycle'}`,
      );
      return passes;
    });
}

/** Whether a word's ones are all `gap` places apart, as the marks of a special state are (see `quickRunTest`). */
function isEvenlySpaced(word: number, gap: number): boolean {
  const ends = word ^ (word << gap);
  return (ends & (ends - 1)) === 0;
}

/**
 * The quick test for both rules. Mark each place where a state's bit changes (prefer-opposite) or stays the same
 * (prefer-same). A step of the PRR rotates those marks, and rotating to the next mark gives the state S. The run
 * lengths of S are in the required order if the marks' complement is a necklace. The few special and periodic
 * labels go to the plain test.
 */
export function quickRunTest(plain: LabelTest, n: number, marks: 'changes' | 'stays'): QuickTest {
  const m = n - 1;
  const mask = topBits(m);
  const flip = marks === 'stays' ? -1 : 0;
  const gapOf = (word: number): number => Math.min(Math.clz32(word << 1) + 1, m);
  return (u) => {
    const marked = (FIRST_BIT | ((u ^ (u << 1) ^ flip) >>> 1)) & mask;
    const steps = gapOf(marked);
    if (isEvenlySpaced(marked, steps)) return plain(unpack(u, m));
    const ahead = rotate(marked, steps, m);
    const rank = rankAsNecklace(ahead ^ mask, m);
    if (rank === NOT_LEAST) return false;
    if (rank === PERIODIC || isEvenlySpaced(ahead, gapOf(ahead))) return plain(unpack(u, m));
    // Two states have these marks. If they share a cycle, S's first bit says which represents it.
    const isPcr = parityOf((ahead ^ flip) & mask) === 0;
    return isPcr || u >>> 31 === (steps & flip & 1);
  };
}
