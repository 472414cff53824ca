import { conjugate } from '../words/bits.ts';
import type { CycleTable } from './cycles.ts';

/** The pairs between two different cycles, each given by its state that starts with 0. */
export function joiningPairs({
  n,
  cycleOfState,
}: CycleTable): { state: number; ends: [number, number] }[] {
  return Array.from({ length: 2 ** (n - 1) }, (_, state) => {
    const [a, b] = [cycleOfState[state], cycleOfState[conjugate(state, n)]];
    return { state, ends: [Math.min(a, b), Math.max(a, b)] as [number, number] };
  }).filter(({ ends }) => ends[0] !== ends[1]);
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
