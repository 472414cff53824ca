import { hierarchy, tree as reingoldTilford } from 'd3';
import { childrenOf, neighboursOf, type Tree } from '../core/joining/joining.ts';
import type { TreeLayout } from './tree-layout.ts';

const ROW = 30;
const GAP_BETWEEN_LEVELS = 34;

/** Stands above the roots, and is not drawn. */
const TOP = -1;

/** Tidy trees, one under the other, with their roots at the right. Siblings run downward in the order given. */
export function tidyForest(children: number[][], roots: number[]): TreeLayout {
  const count = children.length;
  const top = reingoldTilford<number>()
    .nodeSize([ROW, 1])
    .separation((a, b) => (a.parent === b.parent && a.depth > 1 ? 1 : 1.15))(
    hierarchy(TOP, (cycle) => (cycle === TOP ? roots : children[cycle])),
  );

  const node = { width: 26 + 7 * String(count).length, height: 25 };
  const level = node.width + GAP_BETWEEN_LEVELS;

  const x = new Float64Array(count);
  const y = new Float64Array(count);
  for (const each of top.descendants().slice(1)) {
    x[each.data] = -(each.depth - 1) * level;
    y[each.data] = each.x;
  }
  return { x, y, node, flow: 'across' };
}

export const tidyTree = (tree: Tree): TreeLayout => tidyForest(childrenOf(tree), [tree.root]);

/**
 * One layout for two trees of the same cycles. Each cycle stands in the column of its distance from the first root,
 * along the edges of both trees. So no edge passes through a column.
 */
export function tidyPair(first: Tree, second: Tree): TreeLayout {
  const [ours, theirs] = [first, second].map(neighboursOf);
  const children = ours.map((): number[] => []);
  // A set is iterated in the order of insertion, so this is a breadth-first search.
  const reached = new Set([first.root]);
  for (const cycle of reached)
    for (const next of [...ours[cycle], ...theirs[cycle]])
      if (!reached.has(next)) {
        reached.add(next);
        children[cycle].push(next);
      }
  return tidyForest(children, [first.root]);
}
