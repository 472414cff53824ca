import type { Line } from '../core/proof/line.ts';
import { pointOnCurve } from './geometry.ts';
import { edgeBetween } from './tree-edges.ts';
import type { TreeLayout } from './tree-layout.ts';

const NODE = { width: 62, height: 52 };
export const COLUMN = 72;

/** Room under the row for the ranks and the names of the bands. */
const FOOT = 56;

/** The cycles in one row. Their edges are arcs above it. */
export function inLine({ cycles, arrows }: Line): TreeLayout {
  const x = new Float64Array(cycles.length);
  cycles.forEach((cycle, place) => (x[cycle] = place * COLUMN));
  const longest = Math.max(0, ...arrows.map(([from, to]) => Math.abs(x[from] - x[to])));
  const tallestArc = edgeBetween({ x: longest, y: 0 }, { x: 0, y: 0 }, NODE, 'arcs');
  const bounds = {
    left: -COLUMN / 2,
    right: (cycles.length - 0.5) * COLUMN,
    top: pointOnCurve(tallestArc, 0.5).y - 12,
    bottom: NODE.height / 2 + FOOT,
  };
  const y = new Float64Array(cycles.length);
  return { x, y, node: NODE, flow: 'arcs', row: { arrows, bounds } };
}
