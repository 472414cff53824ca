import { useState } from 'react';
import { MIN_ORDER } from '../core/limits.ts';
import type { MissingRow } from '../core/registers/register.ts';
import { sameSettings, type Settings } from '../core/settings/settings.ts';
import { ruleAcross } from '../core/survey/orders.ts';
import type { Wanted } from '../core/survey/trial.ts';
import type { OrderOutcome } from '../worker/survey.ts';
import type { Job } from './ui/Progress.tsx';
import { useSurvey } from './use-survey.ts';

export interface RuleSurvey {
  /** The settings at each n to be tried. When the survey is finished, `outcomes` has the same length. */
  all: Settings[];
  /** The n that are skipped, because the register does not exist there. */
  missing: MissingRow[];
  outcomes: OrderOutcome[];
  job?: Job;
}

/**
 * Tries the rule at each n up to `to`. Changing only the current n does not restart the survey, unless
 * that changes the rule.
 */
export function useRuleSurvey(
  base: Settings | undefined,
  to: number,
  wanted: Wanted,
  isPaused?: boolean,
): RuleSurvey {
  const entries = base ? ruleAcross(base, { from: MIN_ORDER, to }) : [];
  const all = entries.filter((each) => 'rule' in each);
  const missing = entries.filter((each) => 'missing' in each);
  const [input, setInput] = useState({ items: all, wanted });
  const { items } = input;
  const isCurrent =
    all.length === items.length && all.every((each, i) => sameSettings(each, items[i]));
  if (!isCurrent) setInput({ items: all, wanted });
  const { rows, job } = useSurvey('survey', input, { nameOf: ({ n }) => `n = ${n}`, isPaused });
  return { all, missing, outcomes: rows, job };
}
