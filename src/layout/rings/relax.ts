import type { Tree } from '../../core/joining/joining.ts';
import { clamp, mix } from '../geometry.ts';
import { contractBridges, gather, openSectors, repel, SLACK, type Motion } from './forces.ts';
import { distanceTo, type Placement } from './placement.ts';
import { naturalRadius, type RingGraph } from './ring-graph.ts';
import { RING_CLEARANCE } from './sizes.ts';

/** One phase of the force simulation. Each pair holds a value for the first round and one for the last. */
export interface Phase {
  rounds: number;
  /** How hard bridges contract and the whole is drawn together. */
  pull: [number, number];
  /** The fraction of its velocity that a ring keeps from one round to the next. */
  momentum: [number, number];
}

const LONGEST_MOVE = 14;
/** How many times its natural radius a crowded ring may reach while the forces act. */
const MOST_GROWTH = 3.5;
const ROUNDS_PER_SURVEY = 5;

/**
 * Lists what each ring could collide with, as flat triples: (ring, a, b) for a bridge from a to b, and (ring,
 * other, other) for another ring. Anything left out is too far away to reach before the next survey.
 */
function survey(placement: Placement, { child, parent }: Tree): number[] {
  const { x, y, radius } = placement;
  const near: number[] = [];
  for (let ring = 0; ring < radius.length; ring++) {
    const reach = Math.max(
      2 * ROUNDS_PER_SURVEY * LONGEST_MOVE,
      radius[ring] + 2 * (RING_CLEARANCE + SLACK),
    );
    for (let other = 0; other < ring; other++) {
      const isNear = distanceTo(placement, ring, other, other) < reach + radius[other];
      if (isNear) near.push(ring, other, other);
    }
    for (let join = 0; join < child.length; join++) {
      const a = child[join];
      const b = parent[join];
      // Most bridges lie wholly to one side, which is quicker to see than a distance.
      if (Math.abs(2 * x[ring] - x[a] - x[b]) > 2 * reach + Math.abs(x[a] - x[b])) continue;
      if (Math.abs(2 * y[ring] - y[a] - y[b]) > 2 * reach + Math.abs(y[a] - y[b])) continue;
      if (a !== ring && b !== ring && distanceTo(placement, ring, a, b) <= reach)
        near.push(ring, a, b);
    }
  }
  return near;
}

function advance({ x, y, vx, vy, freedom }: Motion, momentum: number): void {
  for (let ring = 0; ring < x.length; ring++) {
    const allowed = Math.min(1, freedom[ring] / Math.sqrt(vx[ring] ** 2 + vy[ring] ** 2));
    x[ring] += allowed * vx[ring];
    y[ring] += allowed * vy[ring];
    vx[ring] *= allowed * momentum;
    vy[ring] *= allowed * momentum;
  }
}

/**
 * Lets forces make a drawing compact and even. As in Bertault's PrEd, every move is too short to
 * take a ring's centre through a bridge, so a drawing with no crossings keeps that property.
 */
export function relax(graph: RingGraph, tree: Tree, placement: Placement, phase: Phase): void {
  const zeros = (): Float64Array => new Float64Array(graph.length);
  const { x, y, radius } = placement;
  const motion: Motion = { x, y, radius, vx: zeros(), vy: zeros(), freedom: zeros() };
  const natural = graph.map(naturalRadius);
  let near: number[] = [];
  for (let round = 0; round < phase.rounds; round++) {
    const progress = round / phase.rounds;
    const pull = mix(...phase.pull, progress);
    if (round % ROUNDS_PER_SURVEY === 0) near = survey(motion, tree);
    motion.freedom.fill(LONGEST_MOVE);

    contractBridges(motion, tree, pull);
    gather(motion, pull);
    for (let ring = 0; ring < graph.length; ring++) {
      if (graph[ring].length === 1) continue;
      const needed = clamp(
        openSectors(motion, graph, ring),
        natural[ring],
        MOST_GROWTH * natural[ring],
      );
      radius[ring] = mix(radius[ring], needed, 0.1);
    }
    for (let i = 0; i < near.length; i += 3) repel(motion, near[i], near[i + 1], near[i + 2]);
    advance(motion, mix(...phase.momentum, progress));
  }
}
