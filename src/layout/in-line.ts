import type { Tree } from '../core/joining/joining.ts';
import { pointOnCurve, type Box } from './geometry.ts';
import { edgeBetween } from './tree-edges.ts';
import type { TreeLayout } from './tree-layout.ts';

const NODE = { width: 62, height: 52 };
const COLUMN = 72;

/** The cycles in one row, in this order from the left. Their edges are arcs above it. */
export function inLine(order: number[]): TreeLayout {
  const x = new Float64Array(order.length);
  order.forEach((cycle, place) => (x[cycle] = place * COLUMN));
  return { x, y: new Float64Array(order.length), node: NODE, flow: 'arcs' };
}

/** The bounds of the row, with room for the tallest arc above it and for the word "root" below. */
export function boundsOfLine({ x, node }: TreeLayout, { child, parent }: Tree): Box {
  const longest = Math.max(0, ...Array.from(child, (cycle, join) => x[cycle] - x[parent[join]]));
  const arc = edgeBetween({ x: longest, y: 0 }, { x: 0, y: 0 }, node, 'arcs');
  return {
    left: -node.width / 2,
    right: Math.max(...x) + node.width / 2,
    top: pointOnCurve(arc, 0.5).y - 12,
    bottom: node.height / 2 + 22,
  };
}
