import { create } from 'zustand';
import { walkAlong, walkRound, type Arrival, type Walk } from '../core/walk/walk.ts';
import type { Settings } from '../core/settings/settings.ts';
import { messageOf } from '../core/text/input-error.ts';
import { MAX_PICTURE_ORDER, stretchSteps } from '../core/limits.ts';
import { allZeros, type Bits } from '../core/words/bits.ts';
import { inWorker } from '../worker/client.ts';
import { isWalking, walkPlayer } from './playback.ts';
import { useResult } from './result.ts';
import { selectState } from './selection.ts';
import { useSettings } from './settings.ts';
import { useView } from './view.ts';

export const useWalk = create<{ walk?: Walk; working?: boolean }>(() => ({}));

/** Bits a second. A short walk is slow enough for each step to be read. */
const firstRate = (steps: number): number => (steps <= 64 ? 0.5 : 2);

let inFlight = new AbortController();
let arrived: (Arrival & { settings: Settings; start: Bits }) | undefined;

function show(walk: Walk | undefined): void {
  const { last, rate } = walkPlayer.use.getState();
  const steps = walk?.steps ?? 0;
  walkPlayer.load(steps, 0, last === steps ? rate : firstRate(steps));
  useWalk.setState({ walk }, true);
}

/** Sets the walk up for the current settings and start state, cancelling any work on earlier ones. */
export async function prepareWalk(): Promise<void> {
  inFlight.abort();
  const { signal } = (inFlight = new AbortController());
  const settings = useSettings.getState();
  const chosen = useView.getState().start;
  const start = chosen?.length === settings.n ? chosen : allZeros(settings.n);
  if (settings.n <= MAX_PICTURE_ORDER) {
    const { result, working } = useResult.getState();
    if (!working) show(result && walkRound(result, start));
    return;
  }
  useWalk.setState({ working: true });
  try {
    const length = stretchSteps(settings.n) + settings.n + 1;
    const bits = await inWorker((api) => api.stretch(settings, start, length), signal);
    const arrival = arrived?.settings === settings && arrived.start === start ? arrived : undefined;
    if (!signal.aborted) show(walkAlong(settings, bits, arrival));
  } catch (error) {
    if (signal.aborted) return;
    show(undefined);
    useResult.setState({ failure: messageOf(error) });
  }
}

export function startWalkAt(start: Bits, arrival?: Arrival): void {
  arrived = { ...arrival, settings: useSettings.getState(), start };
  const chosen = start.includes('1') ? start : undefined;
  if (chosen === useView.getState().start) void prepareWalk();
  else useView.setState({ start: chosen });
  walkPlayer.pause();
}

export function startWalkAtRandom(): void {
  const bytes = crypto.getRandomValues(new Uint8Array(useSettings.getState().n));
  startWalkAt(bytes.map((byte) => byte & 1).join(''));
}

/** Goes to a state: the walk moves there, and outside a walk it is selected. */
export function visitState(state: number): void {
  const { walk } = useWalk.getState();
  if (!walk?.period) return;
  const { joining, origin } = walk.period;
  walkPlayer.goTo((joining.positionOf[state] - origin + walk.steps) % walk.steps);
  if (!isWalking()) selectState(state);
}
