/** What a search has found, in words and as a record. */

import { reportSettings, type Settings } from '../settings/settings.ts';
import { counted, formatCount } from '../text/notation.ts';
import { GOALS, type Bound, type Goal } from './goals.ts';

export interface SearchStatus {
  /** The measure of the tree that it started from, and of the best so far. */
  first: number;
  value: number;
  steps: number;
  seconds: number;
  /** Why it has ended, if it has. */
  ending?: Bound | 'only tree' | 'spent';
}

/** The best tree found. `createRule` and `generate` take its first four fields. */
export interface SearchResult {
  n: number;
  rule: string;
  register: string;
  /** The tree's labels, with commas between. */
  swaps: string;
  /** Its discrepancy or peak autocorrelation. */
  value: number;
  /** How many steps were taken. With the same seed, that many give the same tree. */
  steps: number;
}

export function searchResult(best: Settings, { value, steps }: SearchStatus): SearchResult {
  const { rule, register, swaps = '' } = reportSettings(best);
  return { n: best.n, rule, register: register!, swaps, value, steps };
}

const ONE_REGISTER = 'The search keeps to this register, and another may do better.';

export function describeSearch(goal: Goal, { first, value, steps, ending }: SearchStatus): string {
  const [from, to, effort] = [formatCount(first), formatCount(value), counted(steps, 'step')];
  if (ending === 'only tree')
    return `This register has only one tree, so the ${GOALS[goal]} stays ${to}.`;
  if (ending && ending !== 'spent') {
    const least = `the least possible${ending === 'least possible' ? '' : ' on this register'}`;
    return value === first
      ? `The ${GOALS[goal]} is already ${to}, ${least}.`
      : `The ${GOALS[goal]} fell from ${from} to ${to}, ${least}, in ${effort}.`;
  }
  return value === first
    ? `The ${GOALS[goal]} stays ${to}, the best found in ${effort}. ${ONE_REGISTER}`
    : `The ${GOALS[goal]} fell from ${from} to ${to}, the best found in ${effort}. ${ONE_REGISTER}`;
}
