import { MAX_PICTURE_ORDER } from '../core/limits.ts';
import { createPlayer, type Player } from './player.ts';
import { useResult } from './result.ts';
import { currentSettings, useSettings } from './settings.ts';
import { factsOf, showsPlainGraph, useView } from './view.ts';

/** Its `step` is the number of joins done, so the join being shown has index `step - 1`. */
export const joinPlayer = createPlayer();

/** Its step is the number of bits written. */
export const walkPlayer = createPlayer();

/** False where there are too many joins to show, where a formula leaves one cycle without a tree, and on the plain graph. */
function hasJoins(): boolean {
  const { noTree } = useResult.getState();
  if (showsPlainGraph(useView.getState())) return false;
  return currentSettings().n <= MAX_PICTURE_ORDER && noTree?.diagnosis?.cyclesLeft !== 1;
}

export function useHasJoins(): boolean {
  useSettings((settings) => settings.n);
  useResult((state) => state.noTree);
  useView(showsPlainGraph);
  return hasJoins();
}

export function isWalking(): boolean {
  return useView.getState().mode === 'walk' || !hasJoins();
}

export function useIsWalking(): boolean {
  useView((view) => view.mode);
  useHasJoins();
  return isWalking();
}

export function activePlayer(): Player {
  return isWalking() ? walkPlayer : joinPlayer;
}

function isByHand(): boolean {
  const { shows, maxOrder } = factsOf(useView.getState());
  return shows === 'swaps' && currentSettings().n <= maxOrder;
}

/** Whether By hand is in use. It then supplies the contents of the panels round the picture. */
export function useIsByHand(): boolean {
  useView((view) => view.tab);
  useSettings((settings) => settings.n);
  return isByHand();
}

/** Whether the playback bar is on show. Without it nothing plays. */
export function hasPlayback(): boolean {
  const view = useView.getState();
  return !view.learn && !view.paper && factsOf(view).shows !== 'values' && !isByHand();
}
