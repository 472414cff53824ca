import { createPlayer, type Player } from './player.ts';
import { useView } from './view.ts';

/** Its step is the number of joins done, so the join on show is the one before that. */
export const joinPlayer = createPlayer();

/** Its step is the number of bits written. */
export const walkPlayer = createPlayer();

export function activePlayer(): Player {
  return useView.getState().mode === 'walk' ? walkPlayer : joinPlayer;
}

export function showJoin(join: number): void {
  useView.setState({ mode: 'join' });
  joinPlayer.goTo(join + 1);
}
