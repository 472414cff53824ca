import { useState } from 'react';
import type { Pool } from '../worker/client.ts';
import type { InputOf, TaskName } from '../worker/tasks.ts';
import type { Job } from './ui/Progress.tsx';
import { useTask, type TaskState } from './use-task.ts';

/** Whether the user has stopped the work on this input. A new input is not stopped. */
export function useStop(input: unknown): Pick<Job, 'isStopped' | 'setStopped'> {
  const [stopped, setStoppedAt] = useState<{ input: unknown }>();
  if (stopped && stopped.input !== input) setStoppedAt(undefined);
  return {
    isStopped: stopped !== undefined && stopped.input === input,
    setStopped: (isStopped) => setStoppedAt(isStopped ? { input } : undefined),
  };
}

export interface LongTask<Name extends TaskName> extends TaskState<Name> {
  /** For `Progress`. Undefined once the task has ended. */
  job?: Job;
}

/** `useTask` for a task with one result that may take long. After Stop, it can only start again from the beginning. */
export function useLongTask<Name extends TaskName>(
  name: Name,
  input: InputOf<Name> | undefined,
  doing: string,
  pool?: Pool,
): LongTask<Name> {
  const stop = useStop(input);
  const task = useTask(name, input, { pool, isPaused: stop.isStopped });
  const { value, refusal, share } = task;
  if (input === undefined || value !== undefined || refusal) return task;
  return { ...task, job: { ...stop, doing, stopped: 'Stopped', share, stepShare: share } };
}
