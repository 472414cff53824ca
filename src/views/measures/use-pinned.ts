import { useCallback } from 'react';
import type { Joining } from '../../core/joining/joining.ts';
import { haveSameCycles } from '../../core/settings/settings.ts';
import { useView } from '../../state/view.ts';
import type { WorkerTask } from '../../worker/client.ts';
import { useWorker } from '../shared/use-worker.ts';

/** The pinned rule's joining, once it is ready, if it joins the same cycles as this one. */
export function usePinnedJoining(joining: Joining | undefined): Joining | undefined {
  const pin = useView((view) => view.pin);
  const task = useCallback<WorkerTask<Joining>>((api) => api.join(pin!, false), [pin]);
  return useWorker(haveSameCycles(pin, joining?.settings) ? task : undefined);
}
