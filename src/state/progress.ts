import { joinAtState } from '../core/joining.ts';
import { joinPlayer, walkPlayer } from './playback.ts';
import { useResult } from './result.ts';
import { useView } from './view.ts';
import { useWalk } from './walk.ts';

/** How far playback has got, in the terms that the lists and the sequence share. */
export interface Progress {
  /** The number of joins in force. During a walk they all are. */
  joins: number;
  /** The join to highlight, or −1: the latest one, or the swap that the walk is about to take. */
  join: number;
  /** During a walk, the state in the register. */
  state?: number;
}

export function useProgress(): Progress {
  const isWalking = useView((view) => view.mode === 'walk');
  const joins = joinPlayer.use((player) => player.step);
  const steps = walkPlayer.use((player) => player.step);
  const result = useResult((state) => state.result);
  const { walk } = useWalk();
  if (!isWalking || !result || !walk) return { joins, join: joins - 1 };
  const state = result.stateAt[(walk.origin + steps) % result.stateAt.length];
  return { joins: result.tree.child.length, join: joinAtState(result, state), state };
}
