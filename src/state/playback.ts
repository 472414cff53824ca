import { MAX_HAND_ORDER, MAX_PICTURE_ORDER } from '../core/limits.ts';
import { createPlayer, type Player } from './player.ts';
import { useSettings } from './settings.ts';
import { useView } from './view.ts';

/** Its step is the number of joins done, so the join on show is the one before that. */
export const joinPlayer = createPlayer();

/** Its step is the number of bits written. */
export const walkPlayer = createPlayer();

/** Where there are too many joins to show, the walk is the only playback. */
export function isWalking(): boolean {
  return useView.getState().mode === 'walk' || useSettings.getState().n > MAX_PICTURE_ORDER;
}

export function useIsWalking(): boolean {
  useView((view) => view.mode);
  useSettings((settings) => settings.n);
  return isWalking();
}

export function activePlayer(): Player {
  return isWalking() ? walkPlayer : joinPlayer;
}

/** By hand has no playback, and fills the panels round the picture itself. */
export function useIsByHand(): boolean {
  const fits = useSettings(({ n }) => n <= MAX_HAND_ORDER);
  return useView(({ tab }) => tab === 'hand') && fits;
}
