import { useState } from 'react';
import { MIN_ORDER } from '../core/limits.ts';
import type { MissingRow } from '../core/registers/register.ts';
import { sameSettings, type Settings } from '../core/settings/settings.ts';
import { ruleAcross } from '../core/survey/orders.ts';
import type { Wanted } from '../core/survey/trial.ts';
import type { Survey } from '../worker/survey.ts';
import { useTask } from './use-task.ts';

export interface RunningSurvey extends Survey {
  /** The settings at each n to be tried. When the survey is finished, `outcomes` has the same length. */
  all: Settings[];
  /** The n that are skipped, because the register does not exist there. */
  missing: MissingRow[];
}

/**
 * Tries the rule at each n up to `to`. Changing only the current n does not restart the survey, unless
 * that changes the rule.
 */
export function useSurvey(base: Settings | undefined, to: number, wanted: Wanted): RunningSurvey {
  const entries = base ? ruleAcross(base, { from: MIN_ORDER, to }) : [];
  const all = entries.filter((each) => 'rule' in each);
  const missing = entries.filter((each) => 'missing' in each);
  const [input, setInput] = useState({ all, wanted });
  const isCurrent =
    all.length === input.all.length && all.every((each, i) => sameSettings(each, input.all[i]));
  if (!isCurrent) setInput({ all, wanted });
  const { progress, value = progress } = useTask('survey', all.length > 0 ? input : undefined);
  return { outcomes: [], ...value, all, missing };
}
