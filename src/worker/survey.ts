import type { Settings } from '../core/settings/settings.ts';
import { tryRule, type Matches, type Trial, type Wanted } from '../core/survey/trial.ts';
import { InputError, orRefusal } from '../core/text/input-error.ts';
import type { ReportProgress } from './protocol.ts';
import { makeRows } from './rows.ts';

/** The result of trying the rule at one n: a row of the survey, or the fault that stopped its formula. */
export interface OrderOutcome extends Partial<Trial> {
  settings: Settings;
  fault?: string;
}

/** A match that lists its swaps or picks can be as large as a whole tree, and no summary names it. */
function withoutLists(matches: Matches): Matches {
  const entries = Object.entries(matches).map(([how, rules]) => [
    how,
    rules.filter(({ swaps, picks }) => !swaps && picks.length === 0),
  ]);
  return Object.fromEntries(entries) as Matches;
}

function outcomeOf(settings: Settings, wanted: Wanted): OrderOutcome {
  const trial = orRefusal(() => tryRule(settings, wanted));
  if (trial instanceof InputError) return { settings, fault: trial.message };
  const { row, matches, proof } = trial;
  return {
    settings,
    row: { ...row, rules: undefined },
    matches: matches && withoutLists(matches),
    proof,
  };
}

export function survey(
  { items, wanted }: { items: Settings[]; wanted: Wanted },
  report: ReportProgress<OrderOutcome[]>,
): Promise<OrderOutcome[]> {
  return makeRows(items, (settings) => outcomeOf(settings, wanted), report);
}
