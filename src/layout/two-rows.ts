import { childrenOf, neighboursOf, type Tree } from '../core/joining/joining.ts';
import type { CycleTable } from '../core/registers/cycles.ts';
import type { TreeLayout } from './tree-layout.ts';

const NODE = { width: 68, height: 54 };
const COLUMN = 84;
const LOWER_ROW = 150;

/**
 * The arrangement of Figure 1 in arXiv 2003.09095: CCR cycles below in decreasing order, each under
 * its PCR children, and the root last in the lower row. `other` is a second tree to be drawn in the same places.
 */
export function twoRows({ count, groups }: CycleTable, tree: Tree, other = tree): TreeLayout {
  const pcrCount = groups[0].count;
  const children = childrenOf(tree);
  const isLeaf = (cycle: number): number => Number(children[cycle].length === 0);

  const x = new Float64Array(count);
  const y = new Float64Array(count);
  let column = 0;
  for (let ccr = count - 1; ccr >= pcrCount; ccr--) {
    // Children that have children of their own go first, nearest to the arrows that come from the left.
    const above = children[ccr].sort((a, b) => isLeaf(a) - isLeaf(b) || a - b);
    above.forEach((pcr, i) => (x[pcr] = (column + i) * COLUMN));
    const columns = Math.max(1, above.length);
    x[ccr] = (column + (columns - 1) / 2) * COLUMN;
    y[ccr] = LOWER_ROW;
    column += columns;
  }
  // A CCR root is already placed. A PCR root goes in the lower row, beside C₁, only if no tree links it to another cycle.
  if (tree.root < pcrCount) {
    const isBeside = [tree, other].every((each) =>
      neighboursOf(each)[tree.root].every((cycle) => cycle === pcrCount),
    );
    x[tree.root] = isBeside ? x[pcrCount] + 1.45 * COLUMN : column * COLUMN;
    y[tree.root] = isBeside ? LOWER_ROW : 0;
  }
  return { x, y, node: NODE, flow: 'down' };
}
