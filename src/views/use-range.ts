import { useMemo, useState } from 'react';
import type { Settings } from '../core/settings/settings.ts';
import { useTask, type TaskState } from './use-task.ts';

/** A formula's range of k at this n, which only the worker can work out. For any other rule it stays empty. */
export function useFormulaRange({
  n,
  rule,
  register,
  formula,
  ks,
}: Settings): TaskState<'rangeOf'> {
  const input = useMemo(
    () =>
      formula === undefined ? undefined : { n, rule, k: 0n, picks: [], register, formula, ks },
    [n, rule, register, formula, ks],
  );
  return useTask('rangeOf', input);
}

/** The same, but the last answer stays until the next arrives, so that a control does not flicker. */
export function useSteadyRange(settings: Settings): TaskState<'rangeOf'> {
  const latest = useFormulaRange(settings);
  const [answer, setAnswer] = useState(latest);
  if ((latest.value ?? latest.refusal) && latest !== answer) setAnswer(latest);
  return settings.formula === undefined ? latest : answer;
}
