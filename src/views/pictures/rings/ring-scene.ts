import { range } from 'd3';
import type { Joining } from '../../../core/joining/joining.ts';
import type { Point } from '../../../layout/geometry.ts';
import { mouthOf, type Mouth } from '../../../layout/rings/bridge.ts';
import { beadCentre, linkPoints } from '../../../layout/rings/link.ts';
import { distanceTo } from '../../../layout/rings/placement.ts';
import { ringGraph, type Gap, type RingGraph } from '../../../layout/rings/ring-graph.ts';
import type { RingLayout } from '../../../layout/rings/ring-layout.ts';
import { stateBead, type Bead } from '../../drawing/beads.ts';

/** The rings of one layout, with what does not change from moment to moment worked out once. */
export interface RingScene {
  joining: Joining;
  layout: RingLayout;
  graph: RingGraph;
  /** By cycle: its states, and how far from its centre it and its bridges reach. */
  states: number[][];
  reach: number[];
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
  const reach = graph.map((gaps, ring) =>
    Math.max(
      layout.radius[ring],
      ...gaps.map(({ neighbour }) => distanceTo(layout, ring, neighbour, neighbour)),
    ),
  );
  const links: Point[][] = [];
  const mouths: Mouth[] = [];
  return {
    joining,
    layout,
    graph,
    states,
    reach,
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
