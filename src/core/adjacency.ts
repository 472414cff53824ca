import { conjugate } from './bits.ts';
import type { CycleTable } from './cycles.ts';
import { joinAtState, type Joining } from './joining.ts';

/** Two cycles that share conjugate pairs. */
export interface Adjacency {
  ends: [number, number];
  /** How many pairs they share that the rule does not swap. */
  unused: number;
}

/** The pairs between two different cycles, each given by its state that starts with 0. */
function joiningPairs({
  n,
  cycleOfState,
}: CycleTable): { state: number; ends: [number, number] }[] {
  return Array.from({ length: 2 ** (n - 1) }, (_, state) => {
    const [a, b] = [cycleOfState[state], cycleOfState[conjugate(state, n)]];
    return { state, ends: [Math.min(a, b), Math.max(a, b)] as [number, number] };
  }).filter(({ ends }) => ends[0] !== ends[1]);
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

/**
 * The number of spanning trees of the adjacency graph, which is the number of de Bruijn sequences
 * that joining these cycles can give. By Kirchhoff's theorem it is a minor of the Laplacian, found
 * here by Bareiss's exact elimination. The minor is positive definite, so no pivot is zero.
 */
export function countSpanningTrees(cycles: CycleTable): bigint {
  const matrix = Array.from({ length: cycles.count }, () => Array<bigint>(cycles.count).fill(0n));
  for (const {
    ends: [a, b],
  } of joiningPairs(cycles)) {
    matrix[a][a]++;
    matrix[b][b]++;
    matrix[a][b]--;
    matrix[b][a]--;
  }
  const size = cycles.count - 1;
  let pivot = 1n;
  for (let step = 0; step < size; step++) {
    const row = matrix[step];
    for (let i = step + 1; i < size; i++) {
      for (let j = step + 1; j < size; j++) {
        matrix[i][j] = (matrix[i][j] * row[step] - matrix[i][step] * row[j]) / pivot;
      }
    }
    pivot = row[step];
  }
  return pivot;
}
