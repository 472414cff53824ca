import { stopPresenting } from './actions/view.ts';
import { openStep, refreshAddress } from './address.ts';
import { connectColourScheme } from './colour-scheme.ts';
import { startHistory } from './history.ts';
import { watchKeyRuns } from './key-run.ts';
import { joinPlayer, walkPlayer } from './playback.ts';
import { useSelection } from './selection.ts';

/** The playback step and the selection can change on every frame, so the address follows them at most this often. */
const REFRESH_MS = 450;

let refreshTimer: ReturnType<typeof setTimeout> | undefined;

function refreshNow(): void {
  clearTimeout(refreshTimer);
  refreshTimer = undefined;
  refreshAddress();
}

function refreshSoon(): void {
  refreshTimer ??= setTimeout(refreshNow, REFRESH_MS);
}

/** Connects the stores to the browser, and opens the address. */
export function startState(): void {
  connectColourScheme();
  watchKeyRuns();
  document.addEventListener(
    'fullscreenchange',
    () => document.fullscreenElement ?? stopPresenting(),
  );
  useSelection.subscribe(refreshSoon);
  for (const player of [joinPlayer, walkPlayer])
    player.use.subscribe(({ step, playing }, before) => {
      if (step !== before.step) refreshSoon();
      // An action may pause playback halfway through its change, so wait until that action has finished.
      if (before.playing && !playing) queueMicrotask(refreshNow);
    });
  startHistory(openStep);
}
