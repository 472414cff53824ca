import { stopPresenting } from './actions/view.ts';
import { openStep, refreshAddress } from './address.ts';
import { connectColourScheme } from './colour-scheme.ts';
import { startHistory } from './history.ts';
import { watchKeyRuns } from './key-run.ts';
import { joinPlayer, walkPlayer } from './playback.ts';
import { useSelection } from './selection.ts';

/** The playback step and the selection change often, so writing them to the address is debounced by this long. */
const REST_MS = 250;

let restTimer: ReturnType<typeof setTimeout> | undefined;

function refreshAtRest(): void {
  clearTimeout(restTimer);
  restTimer = setTimeout(refreshAddress, REST_MS);
}

/** Connects the stores to the browser, and opens the address. */
export function startState(): void {
  connectColourScheme();
  watchKeyRuns();
  document.addEventListener(
    'fullscreenchange',
    () => document.fullscreenElement ?? stopPresenting(),
  );
  useSelection.subscribe(refreshAtRest);
  for (const player of [joinPlayer, walkPlayer])
    player.use.subscribe(({ step }, before) => step !== before.step && refreshAtRest());
  startHistory(openStep);
}
