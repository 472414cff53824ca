import { forEachJoiningPair } from '../registers/adjacency.ts';
import { conjugate } from '../words/bits.ts';
import { joinAtState, type Joining } from '../joining/joining.ts';

/** Two cycles that share conjugate pairs. */
export interface Adjacency {
  ends: [number, number];
  /** How many pairs they share that the rule does not swap, and a state of the first of those. */
  unused: number;
  state: number;
}

/**
 * The edges of the adjacency graph that have pairs the rule does not swap. If `states` is given, only
 * their pairs count.
 */
export function unusedAdjacencies(joining: Joining, states?: Uint32Array): Adjacency[] {
  const { n, count, cycleOfState } = joining.cycles;
  const byEnds = new Map<number, Adjacency>();
  function note(state: number, a: number, b: number): void {
    if (a === b || joinAtState(joining, state) >= 0) return;
    const key = Math.min(a, b) * count + Math.max(a, b);
    const known = byEnds.get(key);
    if (known) known.unused++;
    else byEnds.set(key, { ends: [Math.min(a, b), Math.max(a, b)], unused: 1, state });
  }
  if (states)
    states.forEach((state) => note(state, cycleOfState[state], cycleOfState[conjugate(state, n)]));
  else forEachJoiningPair(joining.cycles, note);
  return [...byEnds.values()];
}
