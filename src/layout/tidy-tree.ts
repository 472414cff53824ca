import { hierarchy, max, min, tree as reingoldTilford } from 'd3';
import { childrenOf, type Tree } from '../core/joining.ts';
import { clamp } from './geometry.ts';
import type { TreeLayout } from './tree-layout.ts';

const ROW = 30;
const GAP_BETWEEN_LEVELS = 34;
const WIDTH_TO_HEIGHT = 1.75;
/** How many times further apart than usual the rows of a long, thin tree may be set. */
const MOST_SPREAD = 2;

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
  const height = (max(nodes, ({ x }) => x) ?? 0) - (min(nodes, ({ x }) => x) ?? 0);
  const tallness = (WIDTH_TO_HEIGHT * height) / (root.height * level);
  const stretch = Math.max(1, tallness);
  const spread = clamp(1 / tallness, 1, MOST_SPREAD);

  const x = new Float64Array(count);
  const y = new Float64Array(count);
  for (const each of nodes) {
    x[each.data] = -each.depth * level * stretch;
    y[each.data] = each.x * spread;
  }
  return { x, y, node, flow: 'across', stretch };
}
