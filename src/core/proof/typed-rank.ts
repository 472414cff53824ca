/** A rank of the user's own: a Python expression in `states`, a cycle's states from the least. */

import { FormulaError } from '../formula/fault.ts';
import type { SortedValues } from '../formula/interpreter.ts';
import { interpreter } from '../formula/loader.ts';
import { statesOfCycle, tabulateCycles, type CycleTable } from '../registers/cycles.ts';
import { feedbackOf, type Settings } from '../settings/settings.ts';
import { InputError } from '../text/input-error.ts';
import { stateBits } from '../words/bits.ts';
import { comparing, type Ranking } from './ranks.ts';

export const RANK_EXAMPLE = 'ones(states[0])';

/** The rank of each cycle, as plain data. */
export function evaluateRank({
  settings,
  text,
}: {
  settings: Settings;
  text: string;
}): SortedValues {
  const { n, k } = settings;
  if (/^(return|lambda|def)\b/.test(text))
    throw new InputError(
      `A rank is an expression, and not a function. Write only its value, as in ${RANK_EXAMPLE}.`,
    );
  const feedback = feedbackOf(settings);
  const cycles = tabulateCycles(feedback);
  const states = Array.from(cycles.period, (_, cycle) =>
    Array.from(statesOfCycle(feedback, cycles, cycle), (state) => stateBits(state, n)),
  );
  try {
    return interpreter().evaluateOnCycles(text, { n, k, feedback }, states);
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    const reason = error.reason.replace(
      /(Assign it|Only swaps is given).*/,
      `A rank may use states, n and k, as in ${RANK_EXAMPLE}.`,
    );
    throw new InputError(`The rank has a fault at n = ${n}. ${reason}`);
  }
}

export function typedRanking(cycles: CycleTable, { levels, texts }: SortedValues): Ranking {
  const textOf = (cycle: number): string => texts[cycle];
  return { levels, textOf, compare: comparing(cycles, 'rank', levels, textOf) };
}
