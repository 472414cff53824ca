import { useEffect, useState } from 'react';
import { messageOf } from '../../core/text/input-error.ts';

/** Work that can be cancelled. It may report what it has so far. */
type Task<Input, T> = (input: Input, signal: AbortSignal, report: (value: T) => void) => Promise<T>;

/**
 * The task's latest value for this input, or undefined until there is one. A new input cancels the
 * work on the old one and never gives its value. A failure is thrown, to the nearest Guard.
 */
export function useTask<Input, T>(task: Task<Input, T>, input: Input | undefined): T | undefined {
  const [outcome, setOutcome] = useState<{ input: Input; value?: T; failure?: string }>();
  useEffect(() => {
    if (input === undefined) return;
    const controller = new AbortController();
    const { signal } = controller;
    const report = (value: T): void => void (signal.aborted || setOutcome({ input, value }));
    task(input, signal, report).then(
      report,
      (error) => signal.aborted || setOutcome({ input, failure: messageOf(error) }),
    );
    return () => controller.abort();
  }, [task, input]);
  if (!outcome || outcome.input !== input) return undefined;
  if (outcome.failure !== undefined) throw new Error(outcome.failure);
  return outcome.value;
}
