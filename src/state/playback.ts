import { createPlayer } from './player.ts';

/** Its step is the number of joins done, so the join on show is the one before that. */
export const joinPlayer = createPlayer();

/** The index of the join on show, or −1 before the first. */
export function useCurrentJoin(): number {
  return joinPlayer.use((player) => player.step - 1);
}

export function showJoin(join: number): void {
  joinPlayer.goTo(join + 1);
}
