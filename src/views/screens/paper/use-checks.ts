import { useEffect, useMemo, useState } from 'react';
import { ALL_CHECKS, DEFAULT_CHECKS, type CheckAt } from '../../../core/paper/checks.ts';
import type { CheckRow } from '../../../worker/paper.ts';
import type { Job } from '../../ui/Progress.tsx';
import { useSurvey } from '../../use-survey.ts';

/** The rows outlast the screen, so that Back from the lab finds the page as it was. They are the start of ALL_CHECKS. */
let known: CheckRow[] = [];

function restOf(checks: CheckAt[]): { earlier: CheckRow[]; input: { items: CheckAt[] } } {
  return { earlier: known, input: { items: checks.slice(known.length) } };
}

export interface Checks {
  rows: CheckRow[];
  job?: Job;
  /** Undefined while checks are left to run, and when there is no larger n. */
  tryLarger?: () => void;
}

export function useChecks(): Checks {
  const [{ earlier, input }, setRun] = useState(() => restOf(DEFAULT_CHECKS));
  const { rows: added, job } = useSurvey('checkPaper', input, {
    nameOf: ({ name, n }) => `${name}, n = ${n}`,
  });
  const rows = useMemo(() => [...earlier, ...added], [earlier, added]);
  useEffect(() => void (known = rows), [rows]);
  const canGoOn = !job && rows.length < ALL_CHECKS.length;
  return { rows, job, tryLarger: canGoOn ? () => setRun(restOf(ALL_CHECKS)) : undefined };
}
