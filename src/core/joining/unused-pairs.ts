import { joiningPairs } from '../registers/adjacency.ts';
import { joinAtState, type Joining } from './joining.ts';

/** Two cycles that share conjugate pairs. */
export interface Adjacency {
  ends: [number, number];
  /** How many pairs they share that the rule does not swap. */
  unused: number;
}

/** The adjacency graph less the rule's tree. */
export function unusedAdjacencies(joining: Joining): Adjacency[] {
  const byEnds = new Map<string, Adjacency>();
  for (const { state, ends } of joiningPairs(joining.cycles)) {
    if (joinAtState(joining, state) >= 0) continue;
    const unused = (byEnds.get(ends.join())?.unused ?? 0) + 1;
    byEnds.set(ends.join(), { ends, unused });
  }
  return [...byEnds.values()];
}
