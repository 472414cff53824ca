/** What the pictures of cycles as nodes share: the framing, the hit test and the walk's token. */

import { least, range } from 'd3';
import type { CycleTree } from '../../../core/joining/joining.ts';
import type { Framing } from '../../../layout/camera.ts';
import {
  boxRound,
  distance,
  mixPoints,
  pointOnCurve,
  type Curve,
  type Point,
} from '../../../layout/geometry.ts';
import type { TreeLayout } from '../../../layout/tree-layout.ts';
import type { TreeScene } from '../../../layout/tree-scene.ts';
import type { Moment } from '../../drawing/picture.ts';

const MOST_SVG_NODES = 120;
/** The hit-test tolerance, in pixels. */
export const REACH = 8;
/**
 * The limit on vertical stretch in the two-row layout. With the rows further apart, the picture would be mostly arrows.
 */
const TALLEST_ROWS_SCALE = 2.3;

export function framingOf({ x, y, node, flow, row }: TreeLayout): Framing & { isDense: boolean } {
  return {
    isDense: x.length > MOST_SVG_NODES,
    bounds: row?.bounds ?? boxRound(x.length, (cycle) => [{ x: x[cycle], y: y[cycle] }, 0, 0]),
    reach: row ? undefined : { width: 0.56 * node.width, height: node.height / 2 + 16 },
    readableScale: flow === 'across' ? 0.85 : 0.65,
    tallestScale: flow === 'down' ? TALLEST_ROWS_SCALE : undefined,
  };
}

/** The node under the pixel, or else the edge. Edges cannot be picked while nodes are dots. */
export function pickNodeOrEdge<Picked>(
  scene: TreeScene<CycleTree>,
  pixel: Point,
  edges: () => { curve: Curve; target: Picked }[],
): Picked | { cycle: number } | undefined {
  const { tree } = scene.joining;
  const gapTo = (cycle: number): number => {
    const { x, y } = scene.centre(cycle);
    const { width, height } = scene.node;
    return Math.max(Math.abs(x - pixel.x) - width / 2, Math.abs(y - pixel.y) - height / 2);
  };
  const cycle = least([tree.root, ...scene.joins.map((join) => tree.child[join])], gapTo)!;
  if (gapTo(cycle) < (scene.isBoxed ? 1 : REACH)) return { cycle };
  if (!scene.isBoxed) return undefined;

  const samples = range(0.05, 1, 0.025);
  const gapToEdge = ({ curve }: { curve: Curve }): number =>
    Math.min(...samples.map((t) => distance(pointOnCurve(curve, t), pixel)));
  const edge = least(edges(), gapToEdge);
  return edge && gapToEdge(edge) < REACH ? edge.target : undefined;
}

/** The walk's token sits on the corner of the cycle that it is in, and hops at a swap. */
export function tokenPlace(
  scene: TreeScene<CycleTree>,
  { state, next, between }: NonNullable<Moment['walk']>,
): Point {
  const { joining, node, isBoxed } = scene;
  const [from, to] = [state, next].map((each) => scene.centre(joining.cycles.cycleOfState[each]));
  const { x, y } = mixPoints(from, to, between);
  const corner = isBoxed ? 0.5 : 0;
  return { x: x + corner * node.width, y: y - corner * node.height };
}
