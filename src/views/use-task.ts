import { useEffect, useState } from 'react';
import { messageOf } from '../core/text/input-error.ts';
import { runTask, type Pool } from '../worker/client.ts';
import { Refusal } from '../worker/protocol.ts';
import type { InputOf, ProgressOf, TaskName, ValueOf } from '../worker/tasks.ts';

/** At most one of these is set, and none until the worker replies. */
export interface TaskState<Name extends TaskName> {
  progress?: ProgressOf<Name>;
  value?: ValueOf<Name>;
  refusal?: Refusal;
}

/**
 * Runs a task in a worker, unless the input is undefined. A new input cancels the old task, whose value is
 * never returned. A failure is thrown during render, so that the nearest Guard (an error boundary) catches it.
 */
export function useTask<Name extends TaskName>(
  name: Name,
  input: InputOf<Name> | undefined,
  pool?: Pool,
): TaskState<Name> {
  type Latest = TaskState<Name> & { input: unknown; failure?: string };
  const [latest, setLatest] = useState<Latest>();
  useEffect(() => {
    if (input === undefined) return;
    const controller = new AbortController();
    const { signal } = controller;
    const update = (state: Omit<Latest, 'input'>): void =>
      void (signal.aborted || setLatest({ ...state, input }));
    runTask(name, input, { signal, pool, onProgress: (progress) => update({ progress }) }).then(
      (value) => update({ value }),
      (error) =>
        update(error instanceof Refusal ? { refusal: error } : { failure: messageOf(error) }),
    );
    return () => controller.abort();
  }, [name, input, pool]);
  if (!latest || latest.input !== input) return {};
  if (latest.failure !== undefined) throw new Error(latest.failure);
  return latest;
}
