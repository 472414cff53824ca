import { create } from 'zustand';
import { messageOf } from '../core/text/input-error.ts';
import { MAX_BEADS_ORDER, MAX_PICTURE_ORDER } from '../core/limits.ts';
import { inWorker } from '../worker/client.ts';
import type { Result } from '../worker/worker.ts';
import { useSettings } from './settings.ts';
import { useView } from './view.ts';

interface ResultState {
  /** While `working`, this is still the last result, so that a quick change does not flicker. */
  result?: Result;
  working: boolean;
  failure?: string;
}

export const useResult = create<ResultState>(() => ({ working: true }));

let inFlight = new AbortController();

/** Computes the result for the current settings, cancelling any work on earlier ones. */
export async function compute(): Promise<void> {
  inFlight.abort();
  const { signal } = (inFlight = new AbortController());
  const settings = useSettings.getState();
  if (settings.n > MAX_PICTURE_ORDER) return useResult.setState({ working: false }, true);

  useResult.setState({ working: true, failure: undefined });
  const hasRings = useView.getState().tab === 'rings' && settings.n <= MAX_BEADS_ORDER;
  // One failure may be chance, so a fresh worker gets a second try before the user is told.
  const attempt = (): Promise<Result> => inWorker((api) => api.join(settings, hasRings), signal);
  try {
    const result = await attempt().catch(attempt);
    if (!signal.aborted) useResult.setState({ result, working: false }, true);
  } catch (error) {
    if (!signal.aborted) useResult.setState({ working: false, failure: messageOf(error) }, true);
  }
}
