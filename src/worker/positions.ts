/** Look-ups for the page. The walk and Export share one worker, and so one pass. */
import { proxy, type Remote } from 'comlink';
import type { OnProgress } from '../core/generate/positions/positions.ts';
import type { Settings } from '../core/settings/settings.ts';
import type { Bits } from '../core/words/bits.ts';
import { inWorker } from './client.ts';
import type { WorkerApi } from './api.ts';

async function search<Found>(
  task: (api: Remote<WorkerApi>, report: OnProgress) => Promise<Found>,
  signal: AbortSignal,
  onProgress: OnProgress,
): Promise<Found> {
  // Reports come by a channel of their own, and may arrive after the answer.
  let isOver = false;
  const report = proxy((share: number) => void (isOver || onProgress(share)));
  try {
    return await inWorker((api) => task(api, report), signal, 'positions');
  } finally {
    isOver = true;
  }
}

export function findPositions(
  settings: Settings,
  states: Bits[],
  signal: AbortSignal,
  onProgress: OnProgress,
): Promise<bigint[]> {
  return search((api, report) => api.locate(settings, states, report), signal, onProgress);
}

export function findState(
  settings: Settings,
  position: bigint,
  signal: AbortSignal,
  onProgress: OnProgress,
): Promise<Bits> {
  return search((api, report) => api.stateAt(settings, position, report), signal, onProgress);
}
