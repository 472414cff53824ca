import type { Settings } from '../core/settings/settings.ts';
import { summarise } from '../core/survey/summary.ts';
import { tryRule, type SurveyRow, type Trial, type Wanted } from '../core/survey/trial.ts';
import { InputError, orRefusal } from '../core/text/input-error.ts';
import type { Notation } from '../core/text/notation.ts';
import type { ReportProgress } from './protocol.ts';

/** The result of trying the rule at one n: a row of the survey, or the fault that stopped its formula. */
export interface OrderOutcome {
  settings: Settings;
  row?: SurveyRow;
  fault?: string;
}

export interface Survey {
  outcomes: OrderOutcome[];
  /** Set only in the final result, if `wanted.matches` is true and no n had a fault. */
  summary?: Notation;
}

/** Reports the outcomes so far after each n. */
export async function survey(
  { all, wanted }: { all: Settings[]; wanted: Wanted },
  report: ReportProgress<Survey>,
): Promise<Survey> {
  const outcomes: OrderOutcome[] = [];
  const trials: Trial[] = [];
  for (const settings of all) {
    const trial = orRefusal(() => tryRule(settings, wanted));
    if (trial instanceof InputError) outcomes.push({ settings, fault: trial.message });
    else {
      trials.push(trial);
      // Drop `rules`: it can be as large as a whole tree, and the page does not use it.
      outcomes.push({ settings, row: { ...trial.row, rules: undefined } });
    }
    await report({ outcomes });
  }
  const isComplete = wanted.matches && all.length > 0 && trials.length === all.length;
  return { outcomes, summary: isComplete ? summarise(trials) : undefined };
}
