/** What a register's cycles look like at one n, as `cycles` and the register's dialog report it. */

import { MAX_ADJACENCY_CYCLES } from '../limits.ts';
import { countSpanningTrees } from './adjacency.ts';
import { tabulateCycles } from './cycles.ts';
import { whyMissing, type MissingRow, type Register } from './register.ts';

export interface CyclesRow {
  n: number;
  cycles: number;
  longest: number;
  /** For each length, how many cycles have it. */
  lengths: Record<number, number>;
  /** The number of spanning trees, in digits. It is left out above MAX_ADJACENCY_CYCLES. */
  trees?: string;
}

/** Counting the trees can take far longer than the rest. */
export function cyclesRow(register: Register, n: number, withTrees = true): CyclesRow | MissingRow {
  const missing = whyMissing(register, n);
  if (missing) return { n, missing };
  const table = tabulateCycles(register.at(n));
  const lengths: CyclesRow['lengths'] = {};
  for (const period of table.period) lengths[period] = (lengths[period] ?? 0) + 1;
  const longest = Math.max(...Object.keys(lengths).map(Number));
  const isCounted = withTrees && table.count <= MAX_ADJACENCY_CYCLES;
  return {
    n,
    cycles: table.count,
    longest,
    lengths,
    ...(isCounted && { trees: String(countSpanningTrees(table)) }),
  };
}
