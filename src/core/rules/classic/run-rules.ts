/** What prefer-same and prefer-opposite share: they choose states of the PRR by their run lengths. */

import { abridge, counted } from '../../text/notation.ts';
import { bitAt, complement, runLengths, type Bits } from '../../words/bits.ts';
import { isNecklace, periodOf } from '../../words/necklace.ts';
import type { LabelTest } from '../label-test.ts';

/** Run lengths as characters, so that what works on words works on them. */
function spell(runs: number[]): string {
  return String.fromCharCode(...runs);
}

export function isSmallestRotation(runs: number[]): boolean {
  return isNecklace(spell(runs));
}

export function isLargestRotation(runs: number[]): boolean {
  return isNecklace(spell(runs.map((run) => 0xffff - run)));
}

/** The least rotation that fixes the list. */
export function periodOfRuns(runs: number[]): number {
  return periodOf(spell(runs));
}

/** The state after fewer than n plain steps of the PRR, which repeats a word or its complement. */
function advance(w: Bits, steps: number): Bits {
  const passed = w.slice(1, steps + 1);
  return w.slice(steps) + (bitAt(w, 0) === bitAt(w, w.length - 1) ? passed : complement(passed));
}

export interface RunRule {
  isSpecial(w: Bits): boolean;
  /** Whether a state that is not special may be swapped at all, and in words why not. */
  opensWell(w: Bits): boolean;
  badOpening: string;
  /** How many plain steps lead from it to the state that must represent the cycle. */
  stepsAhead(w: Bits): number;
  isRepresentative(w: Bits): boolean;
}

/** A label is swapped if either of its states is special, or is just ahead of a representative that is not. */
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
