import { InputError } from '../text/input-error.ts';
import { MAX_ADJACENCY_CYCLES } from '../limits.ts';
import { formatLarge, plainText } from '../text/notation.ts';
import { conjugate } from '../words/bits.ts';
import type { CycleTable } from './cycles.ts';

/** Visits each pair between two different cycles, given by its state that starts with 0. */
export function forEachJoiningPair(
  { n, cycleOfState }: CycleTable,
  visit: (state: number, a: number, b: number) => void,
): void {
  for (let state = 0; state < 2 ** (n - 1); state++) {
    const a = cycleOfState[state];
    const b = cycleOfState[conjugate(state, n)];
    if (a !== b) visit(state, a, b);
  }
}

/**
 * The number of spanning trees of the adjacency graph, which is the number of de Bruijn sequences
 * that joining these cycles can give. By Kirchhoff's theorem it is a minor of the Laplacian, found
 * here by Bareiss's exact elimination. The minor is positive definite, so no pivot is zero.
 */
export function countSpanningTrees(cycles: CycleTable): bigint {
  if (cycles.count > MAX_ADJACENCY_CYCLES) throw tooManyToCount(BigInt(cycles.count));
  const laplacian = Array.from({ length: cycles.count }, () => Array<number>(cycles.count).fill(0));
  forEachJoiningPair(cycles, (_, a, b) => {
    laplacian[a][a]++;
    laplacian[b][b]++;
    laplacian[a][b]--;
    laplacian[b][a]--;
  });
  const matrix = laplacian.map((row) => row.map(BigInt));
  const size = cycles.count - 1;
  let pivot = 1n;
  for (let step = 0; step < size; step++) {
    const row = matrix[step];
    for (let i = step + 1; i < size; i++) {
      // The matrix stays symmetric, so only its upper half is kept up to date.
      for (let j = i; j < size; j++) {
        matrix[i][j] = (matrix[i][j] * row[step] - row[i] * row[j]) / pivot;
      }
    }
    pivot = row[step];
  }
  return pivot;
}

export function tooManyToCount(cycles: bigint): InputError {
  return new InputError(
    `Spanning trees are counted for up to ${MAX_ADJACENCY_CYCLES} cycles, and this register has ${plainText(formatLarge(cycles))}. Lower n.`,
  );
}
