/** The six rings of the PRR at n = 4, which the first half of the lesson uses. */

import { applySwaps } from '../../../core/edits/by-hand.ts';
import { cycleWord, kindOfCycle } from '../../../core/registers/cycles.ts';
import { PRR } from '../../../core/registers/named.ts';
import type { Bits } from '../../../core/words/bits.ts';

export const APART = applySwaps(PRR.at(4), []);

/** The ring that a state lies on. */
export function ringAt(state: number): { states: number[]; isGrey: boolean; word: Bits } {
  const { cycles, rings, ringOf } = APART;
  const cycle = cycles.cycleOfState[state];
  return {
    states: rings[ringOf[state]],
    isGrey: kindOfCycle(cycles, cycle) === 'PCR',
    word: cycleWord(APART.feedback, cycles, cycle),
  };
}
