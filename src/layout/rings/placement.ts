import { sweep } from '../geometry.ts';
import type { RingGraph } from './ring-graph.ts';
import { LEAST_RING_RADIUS } from './sizes.ts';

/** The centre and radius of each ring, by cycle. */
export interface Placement {
  x: Float64Array;
  y: Float64Array;
  radius: Float64Array;
}

export function copyPlacement({ x, y, radius }: Placement): Placement {
  return { x: x.slice(), y: y.slice(), radius: radius.slice() };
}

export function bearing({ x, y }: Placement, from: number, to: number): number {
  return Math.atan2(y[to] - y[from], x[to] - x[from]);
}

/** For each gap of a ring, the angle to its next gap, when each faces its neighbour. */
export function sectors(graph: RingGraph, placement: Placement, ring: number): number[] {
  const bearings = graph[ring].map(({ neighbour }) => bearing(placement, ring, neighbour));
  return bearings.map((from, i) => sweep(from, bearings[(i + 1) % bearings.length]));
}

/** The least radius at which the most crowded sector holds its beads. */
export function neededRadius(graph: RingGraph, placement: Placement, ring: number): number {
  const radii = sectors(graph, placement, ring).map((angle, i) => graph[ring][i].arc / angle);
  return Math.max(LEAST_RING_RADIUS, ...radii);
}

/** The point of the segment from ring a to ring b that is nearest to `ring`, as a fraction from 0 (a) to 1 (b). */
export function nearestAlong({ x, y }: Placement, ring: number, a: number, b: number): number {
  const dx = x[b] - x[a];
  const dy = y[b] - y[a];
  const t = ((x[ring] - x[a]) * dx + (y[ring] - y[a]) * dy) / (dx * dx + dy * dy);
  return t < 0 ? 0 : t > 1 ? 1 : t;
}

/** The distance from a ring's centre to the segment between two others, which may be the same. */
export function distanceTo(placement: Placement, ring: number, a: number, b: number): number {
  const { x, y } = placement;
  const t = a === b ? 0 : nearestAlong(placement, ring, a, b);
  const dx = x[ring] - x[a] - t * (x[b] - x[a]);
  const dy = y[ring] - y[a] - t * (y[b] - y[a]);
  return Math.sqrt(dx * dx + dy * dy);
}

export function scale({ x, y }: Placement, factor: number): void {
  for (let ring = 0; ring < x.length; ring++) {
    x[ring] *= factor;
    y[ring] *= factor;
  }
}

export function turnPlacement({ x, y }: Placement, angle: number): void {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  for (let ring = 0; ring < x.length; ring++) {
    [x[ring], y[ring]] = [x[ring] * cos - y[ring] * sin, x[ring] * sin + y[ring] * cos];
  }
}
