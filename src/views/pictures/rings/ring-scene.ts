import { range } from 'd3';
import type { Joining } from '../../../core/joining/joining.ts';
import type { Viewport } from '../../../layout/camera.ts';
import type { Point } from '../../../layout/geometry.ts';
import { mouthOf, type Mouth } from '../../../layout/rings/bridge.ts';
import { beadCentre, linkPoints, ringCentre } from '../../../layout/rings/link.ts';
import { ringGraph, type Gap, type RingGraph } from '../../../layout/rings/ring-graph.ts';
import type { RingLayout } from '../../../layout/rings/ring-layout.ts';
import { BEAD_RADIUS } from '../../../layout/rings/sizes.ts';
import { stateBead, type Bead } from '../../drawing/beads.ts';

/** The rings of one layout, with what does not change from moment to moment worked out once. */
export interface RingScene {
  joining: Joining;
  layout: RingLayout;
  graph: RingGraph;
  /** By cycle. */
  states: number[][];
  centres: Point[];
  /** By state. */
  beads: Bead[];
  /** The line from a state to its successor, and a ring's mouth, at some stage of their join. */
  linkAt: (state: number, stage: number) => Point[];
  mouthAt: (ring: number, gap: Gap, stage: number) => Mouth;
}

export function ringScene(joining: Joining, layout: RingLayout): RingScene {
  const { cycles, stateAt } = joining;
  const graph = ringGraph(joining);
  const states = graph.map((): number[] => []);
  const beads = range(stateAt.length).map((state) => {
    states[cycles.cycleOfState[state]].push(state);
    return stateBead(cycles, state, beadCentre(joining, layout, state));
  });
  const centres = graph.map((_, ring) => ringCentre(layout, ring));
  const links: Point[][] = [];
  const mouths: Mouth[] = [];
  return {
    joining,
    layout,
    graph,
    states,
    centres,
    beads,
    linkAt: (state, stage) =>
      Number.isInteger(stage)
        ? (links[2 * state + stage] ??= linkPoints(joining, layout, state, stage))
        : linkPoints(joining, layout, state, stage),
    mouthAt: (ring, { join, neighbour }, stage) =>
      stage === 1
        ? (mouths[2 * join + Number(ring < neighbour)] ??= mouthOf(layout, ring, neighbour, 1))
        : mouthOf(layout, ring, neighbour, stage),
  };
}

/** The rings of which the circle, a bead or a bridge is in sight. */
export function ringsInSight({ graph, centres, layout }: RingScene, view: Viewport): number[] {
  const margin = 2 * BEAD_RADIUS;
  return [...centres.keys()].filter(
    (ring) =>
      view.showsBetween(centres[ring], centres[ring], layout.radius[ring] + margin) ||
      graph[ring].some(({ neighbour }) =>
        view.showsBetween(centres[ring], centres[neighbour], margin),
      ),
  );
}
