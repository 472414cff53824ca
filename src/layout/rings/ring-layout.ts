import { least, mean, range } from 'd3';
import type { Joining } from '../../core/joining/joining.ts';
import { boxRound, TURN, type Box } from '../geometry.ts';
import { makeClear } from './clear.ts';
import { equalAngle } from './equal-angle.ts';
import {
  bearing,
  copyPlacement,
  turnPlacement,
  scale,
  sectors,
  type Placement,
} from './placement.ts';
import { relax, type Phase } from './relax.ts';
import { ringGraph, type RingGraph } from './ring-graph.ts';
import { BEAD_RADIUS, BEAD_SPACING, GAP_WIDTH, LEAST_RING_RADIUS } from './sizes.ts';

/** Rings that run clockwise, with each gap facing the ring that it is joined to. */
export interface RingLayout extends Placement {
  /** By state: where its bead is on its ring. */
  beadAngle: Float64Array;
}

const WIDTH_TO_HEIGHT = 1.65;

const UNFOLD: Phase = { rounds: 50, pull: [0.35, 0.35], momentum: [0.88, 0.88] };
const PACK: Phase = { rounds: 130, pull: [0.35, 1], momentum: [0.88, 0.88] };
const SETTLE: Phase = { rounds: 50, pull: [1, 0.1], momentum: [0.88, 0.6] };

/** The forces are tuned for rings of up to this many beads. */
const MOST_TUNED_BEADS = 32;

/** With no join, the one ring runs clockwise from the top. */
function loneRing({ positionOf }: Joining): RingLayout {
  const radius = Math.max(LEAST_RING_RADIUS, (positionOf.length * BEAD_SPACING) / TURN);
  const beadAngle = Float64Array.from(
    positionOf,
    (position) => TURN * (position / positionOf.length - 0.25),
  );
  return {
    x: new Float64Array(1),
    y: new Float64Array(1),
    radius: Float64Array.of(radius),
    beadAngle,
  };
}

export function ringBounds({ x, y, radius }: Placement): Box {
  return boxRound(x.length, (ring) => {
    const reach = radius[ring] + BEAD_RADIUS + 4;
    return [{ x: x[ring], y: y[ring] }, reach, reach];
  });
}

/** Turns the drawing to fill a wide frame, with the root toward the right as in the tree. */
function turnToFit(placement: Placement, root: number): void {
  function frameHeight(angle: number): number {
    const turned = copyPlacement(placement);
    turnPlacement(turned, angle);
    const { left, right, top, bottom } = ringBounds(turned);
    return Math.max(bottom - top, (right - left) / WIDTH_TO_HEIGHT);
  }
  turnPlacement(placement, least(range(0, TURN / 2, TURN / 48), frameHeight)!);
  if (placement.x[root] < mean(placement.x)!) turnPlacement(placement, TURN / 2);
}

function spreadBeads(graph: RingGraph, placement: Placement, states: number): Float64Array {
  const beadAngle = new Float64Array(states);
  graph.forEach((gaps, ring) => {
    const gapAngle = GAP_WIDTH / placement.radius[ring];
    sectors(graph, placement, ring).forEach((sector, i) => {
      const { neighbour, beads } = gaps[i];
      const first = bearing(placement, ring, neighbour) + gapAngle / 2;
      const spacing = (sector - gapAngle) / beads.length;
      beads.forEach((state, j) => (beadAngle[state] = first + (j + 0.5) * spacing));
    });
  });
  return beadAngle;
}

/** Lays out the rings so that none overlaps another and no bridge crosses anything. */
export function ringLayout(joining: Joining): RingLayout {
  const { tree } = joining;
  if (tree.child.length === 0) return loneRing(joining);
  // Long rings are scaled down for the layout and up again after. That also keeps the smallest ring visible beside
  // them.
  const unit = Math.max(1, Math.max(...joining.cycles.period) / MOST_TUNED_BEADS);
  const graph = ringGraph(joining, unit);
  const placement = equalAngle(graph, tree);
  // Starting near the final size saves rounds.
  scale(placement, graph.length ** 0.25 / 2);
  for (const phase of [UNFOLD, PACK, SETTLE]) {
    relax(graph, tree, placement, phase);
    turnToFit(placement, tree.root);
  }
  makeClear(graph, tree, placement);
  scale(placement, unit);
  placement.radius = placement.radius.map((radius) => radius * unit);
  return { ...placement, beadAngle: spreadBeads(graph, placement, joining.bits.length) };
}
