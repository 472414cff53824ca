/** The de Bruijn graph. Vertices are labels and edges are states: the state 0110 is the edge from 011 to 110. */

import {
  boxRound,
  clamp,
  curveUpTo,
  direction,
  mixPoints,
  pointOnCurve,
  polar,
  type Box,
  type Curve,
  type Point,
} from '../geometry.ts';
import { placeLabels, type PlacedLabels } from './place-labels.ts';
import { GRAPH_PLACES } from './places.ts';

export interface GraphLayout {
  n: number;
  radius: number;
  /** By label. */
  vertices: Point[];
  /** By state, from the rim of one vertex to the rim of the next. */
  edges: Curve[];
  labels: PlacedLabels;
  bounds: Box;
}

export const tailOf = (state: number): number => state >> 1;
export const headOf = (state: number, n: number): number => state % 2 ** (n - 1);

/** In portrait, the rotated drawing is shortened and widened to fit a phone. */
const UPRIGHT_SCALE = { length: 0.78, width: 1.1 };
/** Angles on a vertex's rim, in radians: the offset that separates a→b from b→a, and the spread of a self-loop's ends. */
const [PARALLEL_TURN, LOOP_TURN] = [0.4, 0.55];

function loopAt(vertex: Point, radius: number): Curve {
  const outward = direction({ x: 0, y: 0 }, vertex);
  const reach = 1.5 * radius + 42;
  const at = (away: number, side: number): Point => polar(vertex, away, outward + side * LOOP_TURN);
  return [at(radius, -1), at(reach, -1), at(reach, 1), at(radius, 1)];
}

function edgeOf(state: number, n: number, vertices: Point[], radius: number): Curve {
  const [tail, head] = [tailOf(state), headOf(state, n)];
  const [from, to] = [vertices[tail], vertices[head]];
  if (tail === head) return loopAt(from, radius);
  const hasOpposite = [0, 1].some((bit) => headOf(2 * head + bit, n) === tail);
  const turn = hasOpposite ? PARALLEL_TURN : 0;
  const start = polar(from, radius, direction(from, to) - turn);
  const end = polar(to, radius, direction(to, from) + turn);
  return [start, mixPoints(start, end, 1 / 3), mixPoints(start, end, 2 / 3), end];
}

/** The all-zero vertex is on the left, or at the top if `isUpright`. */
export function graphLayout(n: number, isUpright = false): GraphLayout {
  const { radius, places } = GRAPH_PLACES[n];
  const vertices = places
    .trim()
    .split(/\s+/)
    .map((place): Point => {
      const [x, y] = place.split(',').map(Number);
      return isUpright ? { x: -y * UPRIGHT_SCALE.width, y: x * UPRIGHT_SCALE.length } : { x, y };
    });
  const edges = Array.from({ length: 2 ** n }, (_, state) => edgeOf(state, n, vertices, radius));
  const labels = placeLabels(n, vertices, radius, edges);
  const { width, height } = labels.box;
  const items = [
    ...vertices.map((at): [Point, number, number] => [at, radius, radius]),
    ...labels.centres.map((at): [Point, number, number] => [at, width / 2, height / 2]),
    ...[edges[0], edges.at(-1)!].map((loop): [Point, number, number] => [
      pointOnCurve(loop, 0.5),
      3,
      3,
    ]),
  ];
  return { n, radius, vertices, edges, labels, bounds: boxRound(items.length, (i) => items[i]) };
}

/** The curve through a vertex, from the end of the edge `from` to the start of the edge `to`. */
export function wayThrough({ edges, radius }: GraphLayout, from: number, to: number): Curve {
  const [[, , behind, start], [end, ahead]] = [edges[from], edges[to]];
  const reach = 0.75 * radius;
  return [
    start,
    polar(start, reach, direction(behind, start)),
    polar(end, reach, direction(ahead, end)),
    end,
  ];
}

/**
 * The curve through a vertex during a swap. At stage 0 it joins the state's edge to the edge `plain`,
 * and at stage 1 to the other outgoing edge. In between, its end swings from one to the other.
 */
export function switchBlade(
  layout: GraphLayout,
  state: number,
  plain: number,
  stage: number,
): Curve {
  const [before, after] = [plain, plain ^ 1].map((next) => wayThrough(layout, state, next));
  if (stage <= 0 || stage >= 1) return stage <= 0 ? before : after;
  const swing = clamp(2 * stage - 0.5, 0, 1);
  const blade = before.map((point, i) => mixPoints(point, after[i], swing)) as Curve;
  return curveUpTo(blade, 1 - 0.6 * Math.sin(Math.PI * stage));
}
