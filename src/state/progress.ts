import { joinAtState } from '../core/joining/joining.ts';
import { stateAfterSteps } from '../core/walk/walk.ts';
import { joinPlayer, useIsByHand, useIsWalking, walkPlayer } from './playback.ts';
import { useResult } from './result.ts';
import { factsOf, useView } from './view.ts';

/** How far playback has got, in the form that the lists and the sequence panel use. */
interface Progress {
  /** The number of joins made so far. During a walk, that is all of them. */
  joins: number;
  /** The join to highlight, or −1: the latest one, or the swap that the walk is about to take. */
  join: number;
  /** During a walk, the state in the register. */
  state?: number;
  /** During a walk, how many bits it has written. */
  written: number;
}

export function useProgress(): Progress {
  const isWalking = useIsWalking();
  const joins = joinPlayer.use((player) => player.told);
  const written = walkPlayer.use((player) => (isWalking ? player.told : 0));
  const { walk } = useResult();
  const isByHand = useIsByHand();
  // The table tabs have no playback, so the sequence is shown finished.
  if (useView((view) => factsOf(view).shows === 'values'))
    return { joins: Infinity, join: -1, written: 0 };
  // By hand has its own swaps, and none of the rule's joins.
  if (isByHand) return { joins: 0, join: -1, written: 0 };
  if (!isWalking || !walk?.period) return { joins, join: joins - 1, written };
  const { joining } = walk.period;
  const state = stateAfterSteps(walk.period, written);
  return { joins: joining.tree.child.length, join: joinAtState(joining, state), state, written };
}
