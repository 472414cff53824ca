import { proxy, wrap, type Remote } from 'comlink';
import { Refusal, type Reply, type ReportProgress } from './protocol.ts';
import type { InputOf, ProgressOf, serveTask, TaskName, ValueOf } from './tasks.ts';

interface WorkerSlot {
  worker: Worker;
  serve: Remote<typeof serveTask>;
}

const MOST_IDLE = 2;

/** Idle workers. Those that find positions are kept apart, since they remember their passes. */
const pools: Record<'general' | 'positions', WorkerSlot[]> = { general: [], positions: [] };

export type Pool = keyof typeof pools;

interface Options<Name extends TaskName> {
  signal: AbortSignal;
  onProgress?: ReportProgress<ProgressOf<Name>>;
  pool?: Pool;
}

function startWorker(): WorkerSlot {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  return { worker, serve: wrap<typeof serveTask>(worker) };
}

/**
 * Runs a task on a worker of its own, and rejects with a `Refusal` if the input is refused. Aborting
 * ends that worker, which is the only way to stop a loop at once, and rejects; so does a failure.
 * Workers that answer are kept for the next task.
 */
export async function runTask<Name extends TaskName>(
  name: Name,
  input: InputOf<Name>,
  { signal, onProgress, pool = 'general' }: Options<Name>,
): Promise<ValueOf<Name>> {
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
  // Reports come by a channel of their own, so one may arrive after the answer.
  const report: ReportProgress<unknown> = (progress) =>
    settled.signal.aborted ? undefined : onProgress?.(progress as ProgressOf<Name>);

  let reply: Reply<unknown>;
  try {
    reply = await Promise.race([slot.serve(name, input, onProgress && proxy(report)), interrupted]);
    signal.throwIfAborted();
  } catch (error) {
    slot.worker.terminate();
    throw error;
  } finally {
    settled.abort();
  }
  if (idle.length < MOST_IDLE) idle.push(slot);
  else slot.worker.terminate();
  if ('refusal' in reply) throw new Refusal(reply.refusal.message, reply.refusal.choices);
  return reply.value as ValueOf<Name>;
}
