import { hierarchy, tree as reingoldTilford } from 'd3';
import { childrenOf, type Tree } from '../core/joining/joining.ts';
import type { TreeLayout } from './tree-layout.ts';

const ROW = 30;
const GAP_BETWEEN_LEVELS = 34;

/** A tidy tree with its root at the right. Siblings run downward in the order of their joins. */
export function tidyTree(tree: Tree): TreeLayout {
  const count = tree.joinOfCycle.length;
  const children = childrenOf(tree);
  const root = reingoldTilford<number>()
    .nodeSize([ROW, 1])
    .separation((a, b) => (a.parent === b.parent ? 1 : 1.15))(
    hierarchy(tree.root, (cycle) => children[cycle]),
  );

  const nodes = root.descendants();
  const node = { width: 26 + 7 * String(count).length, height: 25 };
  const level = node.width + GAP_BETWEEN_LEVELS;

  const x = new Float64Array(count);
  const y = new Float64Array(count);
  for (const each of nodes) {
    x[each.data] = -each.depth * level;
    y[each.data] = each.x;
  }
  return { x, y, node, flow: 'across' };
}
