import { MAX_PICTURE_ORDER } from '../core/limits.ts';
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

export function showJoin(join: number): void {
  useView.setState({ mode: 'join' });
  joinPlayer.goTo(join + 1);
}
