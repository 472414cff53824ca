import { wrap, type Remote } from 'comlink';
import type { WorkerApi } from './api.ts';

export type WorkerTask<T> = (api: Remote<WorkerApi>) => Promise<T>;

interface WorkerSlot {
  worker: Worker;
  api: Remote<WorkerApi>;
}

const MOST_IDLE = 2;

/** Idle workers. Those that find positions are kept apart, since they remember their passes. */
const pools: Record<'general' | 'positions', WorkerSlot[]> = { general: [], positions: [] };

function startWorker(): WorkerSlot {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  return { worker, api: wrap<WorkerApi>(worker) };
}

/**
 * Runs a task on a worker of its own. Aborting ends that worker, which is the only way to stop a
 * loop at once, and rejects; so does a failure. Workers that finish are kept for the next task.
 */
export async function inWorker<T>(
  task: WorkerTask<T>,
  signal: AbortSignal,
  pool: keyof typeof pools = 'general',
): Promise<T> {
  signal.throwIfAborted();
  const idle = pools[pool];
  const slot = idle.pop() ?? startWorker();
  const settled = new AbortController();
  const interrupted = new Promise<never>((_, reject) => {
    const options = { signal: settled.signal };
    const fail = ({ message }: Partial<ErrorEvent>): void =>
      reject(new Error(message || 'The worker could not be started'));
    signal.addEventListener('abort', () => reject(signal.reason as Error), options);
    slot.worker.addEventListener('error', fail, options);
    slot.worker.addEventListener('messageerror', fail, options);
  });
  try {
    const result = await Promise.race([task(slot.api), interrupted]);
    signal.throwIfAborted();
    if (idle.length < MOST_IDLE) idle.push(slot);
    else slot.worker.terminate();
    return result;
  } catch (error) {
    slot.worker.terminate();
    throw error;
  } finally {
    settled.abort();
  }
}
