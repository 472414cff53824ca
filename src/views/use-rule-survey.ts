import { useMemo, useState } from 'react';
import { MIN_ORDER } from '../core/limits.ts';
import type { MissingRow } from '../core/registers/register.ts';
import { sameSettings, type Settings } from '../core/settings/settings.ts';
import { ruleAcross, type Orders } from '../core/survey/orders.ts';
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
 * The rule at each of these orders. `all` stays the same array when only the current n changes, unless that changes the
 * rule, so a survey of it does not start again.
 */
export function useRuleAcross(
  base: Settings | undefined,
  orders: Orders,
): Pick<RuleSurvey, 'all' | 'missing'> {
  const entries = base ? ruleAcross(base, orders) : [];
  const latest = entries.filter((each) => 'rule' in each);
  const [all, setAll] = useState(latest);
  const isCurrent =
    latest.length === all.length && latest.every((each, i) => sameSettings(each, all[i]));
  if (!isCurrent) setAll(latest);
  return { all, missing: entries.filter((each) => 'missing' in each) };
}

export const nameOfOrder = ({ n }: Settings): string => `n = ${n}`;

/** Tries the rule at each n up to `to`. `wanted` must be a constant. */
export function useRuleSurvey(
  base: Settings | undefined,
  to: number,
  wanted: Wanted,
  isPaused?: boolean,
): RuleSurvey {
  const { all, missing } = useRuleAcross(base, { from: MIN_ORDER, to });
  const input = useMemo(() => ({ items: all, wanted }), [all, wanted]);
  const { rows, job } = useSurvey('survey', input, { nameOf: nameOfOrder, isPaused });
  return { all, missing, outcomes: rows, job };
}
