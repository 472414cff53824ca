import { range, sum } from 'd3';
import type { Joining } from '../../core/joining/joining.ts';
import type { Viewport } from '../camera.ts';
import type { Point } from '../geometry.ts';
import { mouthOf, type Mouth } from './bridge.ts';
import { beadCentre, linkPoints, ringCentre } from './link.ts';
import { ringGraph, type Gap, type RingGraph } from './ring-graph.ts';
import type { RingLayout } from './ring-layout.ts';
import { BEAD_RADIUS } from './sizes.ts';

/** A ring layout, with a cache of the geometry that stays the same from frame to frame. */
export interface RingScene {
  joining: Joining;
  layout: RingLayout;
  graph: RingGraph;
  /** By cycle. */
  states: number[][];
  centres: Point[];
  /** By state. */
  beadCentres: Point[];
  /** The line from a state to its successor, and a ring's mouth, at some stage of their join. */
  linkAt: (state: number, stage: number) => Point[];
  mouthAt: (ring: number, gap: Gap, stage: number) => Mouth;
}

export function ringScene(joining: Joining, layout: RingLayout): RingScene {
  const { cycles, stateAt } = joining;
  const graph = ringGraph(joining);
  const states = graph.map((): number[] => []);
  const beadCentres = range(stateAt.length).map((state) => {
    states[cycles.cycleOfState[state]].push(state);
    return beadCentre(joining, layout, state);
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
    beadCentres,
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

/** The rings that are on screen, counting their beads and bridges. */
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

/**
 * Below this scale beads blur together and are not drawn. Up to twice this scale, they are drawn only if no more
 * than MOST_SMALL_BEADS are on screen.
 */
const DISTANT_SCALE = 0.14;
const MOST_SMALL_BEADS = 1500;

export function isDistant({ states, centres }: RingScene, view: Viewport): boolean {
  if (view.k < DISTANT_SCALE || view.k > 2 * DISTANT_SCALE) return view.k < DISTANT_SCALE;
  const shown = states.filter((_, ring) => view.shows(view.toScreen(centres[ring]), 0));
  return sum(shown, ({ length }) => length) > MOST_SMALL_BEADS;
}
