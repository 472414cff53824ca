import { useEffect, useState } from 'react';
import { messageOf } from '../../core/text/input-error.ts';
import { inWorker, type WorkerTask } from '../../worker/client.ts';

interface Outcome<T> {
  task: WorkerTask<T>;
  value?: T;
  failure?: string;
}

/**
 * The value of a memoized task, or undefined until it is ready. A new task cancels the old one and
 * never gives its value. A failure is thrown, to the nearest Guard.
 */
export function useWorker<T>(task: WorkerTask<T> | undefined): T | undefined {
  const [outcome, setOutcome] = useState<Outcome<T>>();
  useEffect(() => {
    if (!task) return;
    const controller = new AbortController();
    inWorker(task, controller.signal).then(
      (value) => setOutcome({ task, value }),
      (error) => controller.signal.aborted || setOutcome({ task, failure: messageOf(error) }),
    );
    return () => controller.abort();
  }, [task]);
  if (!outcome || outcome.task !== task) return undefined;
  if (outcome.failure !== undefined) throw new Error(outcome.failure);
  return outcome.value;
}
