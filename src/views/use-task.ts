import { useEffect, useState } from 'react';
import { messageOf } from '../core/text/input-error.ts';
import { runTask, type Pool } from '../worker/client.ts';
import { Refusal } from '../worker/protocol.ts';
import type { InputOf, ProgressOf, TaskName, ValueOf } from '../worker/tasks.ts';

/** None of these is set until the worker replies. A value or a refusal comes alone. */
export interface TaskState<Name extends TaskName> {
  progress?: ProgressOf<Name>;
  /** How much is done of the long loop that the task is in, if it has reported that since its last progress. */
  share?: number;
  value?: ValueOf<Name>;
  refusal?: Refusal;
}

interface Options {
  pool?: Pool;
  /** Cancels the task, but keeps its progress. It starts again when this is no longer set. */
  isPaused?: boolean;
}

/**
 * Runs a task in a worker, unless the input is undefined. A new name or input cancels the old task, whose value is
 * never returned. A failure is thrown during render, so that the nearest Guard (an error boundary) catches it.
 */
export function useTask<Name extends TaskName>(
  name: Name,
  input: InputOf<Name> | undefined,
  { pool, isPaused }: Options = {},
): TaskState<Name> {
  type Latest = TaskState<Name> & { name: Name; input: unknown; failure?: string };
  const [latest, setLatest] = useState<Latest>();
  useEffect(() => {
    if (input === undefined || isPaused) return;
    const controller = new AbortController();
    const { signal } = controller;
    const update = (state: Omit<Latest, 'name' | 'input'>): void =>
      void (signal.aborted || setLatest({ ...state, name, input }));
    let progress: ProgressOf<Name> | undefined;
    runTask(name, input, {
      signal,
      pool,
      onProgress: (next) => update({ progress: (progress = next) }),
      onShare: (share) => update({ progress, share }),
    }).then(
      (value) => update({ value }),
      (error) =>
        update(error instanceof Refusal ? { refusal: error } : { failure: messageOf(error) }),
    );
    return () => controller.abort();
  }, [name, input, pool, isPaused]);
  // The loop that was cancelled will start again from nothing.
  if (isPaused && latest?.share !== undefined) setLatest({ ...latest, share: undefined });
  if (!latest || latest.name !== name || latest.input !== input) return {};
  if (latest.failure !== undefined) throw new Error(latest.failure);
  return latest;
}
