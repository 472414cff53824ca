import { LEAST_PEAKS } from '../measures/autocorrelation.ts';
import { countCycles } from '../registers/feedback.ts';
import { feedbackOf, type Settings } from '../settings/settings.ts';

/** The measures that a search can lower. Each key is what users type, and its value is the name used in messages. */
export const GOALS = { discrepancy: 'discrepancy', autocorrelation: 'peak autocorrelation' };

export type Goal = keyof typeof GOALS;

export const GOAL_NAMES = Object.keys(GOALS) as Goal[];

export const MEASURE_OF_GOAL = {
  discrepancy: 'discrepancy',
  autocorrelation: 'peakAutocorrelation',
} as const;

/**
 * The size of the autocorrelation at shift n on the PCR or the CCR, or 0 on any other register. The PCR
 * repeats each bit n steps later, and the CCR its complement, except for two bits at each swap. Every
 * tree has the same number of swaps, so no tree's peak is below this.
 */
function peakAtShiftN(settings: Settings): number {
  const [{ n }, feedback] = [settings, feedbackOf(settings)];
  const usesOnlyFirstCell = feedback.terms.every((term) => term.every((cell) => cell === 0));
  return usesOnlyFirstCell ? Math.abs(2 ** n - 4 * (Number(countCycles(feedback)) - 1)) : 0;
}

export type Bound = 'least possible' | 'least on the register';

/**
 * Returns a test of whether a value is a known lower bound, either for every de Bruijn sequence or for
 * every tree on this register.
 */
export function boundMet(goal: Goal, settings: Settings): (value: number) => Bound | undefined {
  const ofAll = goal === 'discrepancy' ? settings.n : LEAST_PEAKS[settings.n];
  const ofRegister = goal === 'autocorrelation' && peakAtShiftN(settings);
  return (value) =>
    value === ofAll ? 'least possible' : value === ofRegister ? 'least on the register' : undefined;
}
