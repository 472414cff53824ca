import type { Joining } from '../../core/joining/joining.ts';
import type { Viewport } from '../../layout/camera.ts';
import { clamp, type Curve, type Point } from '../../layout/geometry.ts';
import { stageOf, TOUCH, type Mouth } from '../../layout/rings/bridge.ts';
import { ringCentre } from '../../layout/rings/link.ts';
import type { RingGraph } from '../../layout/rings/ring-graph.ts';
import type { RingLayout } from '../../layout/rings/ring-layout.ts';
import type { Pen } from '../picture/marks.ts';
import type { Frame } from '../picture/picture.ts';
import { tracePoints } from '../picture/shapes.ts';

/** The rings at one frame, as one viewport sees them. */
export interface RingScene {
  joining: Joining;
  layout: RingLayout;
  graph: RingGraph;
  /** The mouths of finished joins, which never change, by join and side. */
  openMouths: Mouth[];
  openness: number;
  view: Viewport;
  frame: Frame;
  /** How far a join has got, from 0 to 1. */
  stage(join: number): number;
  /** The stage of the join that adds a ring. The root is in with the first join, or if there is none. */
  stageOfRing(ring: number): number;
  /** Whether the ring is part of the growing cycle. */
  isIn(ring: number): boolean;
  /** In pixels. */
  centre(ring: number): Point;
  radius(ring: number): number;
  lineWidth: number;
  /** Whether beads are too small or too many to draw, and a bridge is a single line. */
  isDistant: boolean;
}

/** Below this scale beads run together. Up to twice it, they are drawn if they are not too many. */
const DISTANT_SCALE = 0.14;
const MOST_SMALL_BEADS = 1500;

function isDistant({ cycles }: Joining, layout: RingLayout, view: Viewport): boolean {
  if (view.k < DISTANT_SCALE || view.k > 2 * DISTANT_SCALE) return view.k < DISTANT_SCALE;
  let beads = 0;
  cycles.period.forEach((period, ring) => {
    if (view.shows(view.toScreen(ringCentre(layout, ring)), 0)) beads += period;
  });
  return beads > MOST_SMALL_BEADS;
}

export function ringScene(
  base: Pick<
    RingScene,
    'joining' | 'layout' | 'graph' | 'openMouths' | 'openness' | 'view' | 'frame'
  >,
): RingScene {
  const { joining, layout, view, frame } = base;
  const stage = (join: number): number => stageOf(frame.joins - join, base.openness);
  const stageOfRing = (ring: number): number =>
    joining.tree.child.length === 0 ? 1 : stage(Math.max(0, joining.tree.joinOfCycle[ring]));
  return {
    ...base,
    stage,
    stageOfRing,
    isIn: (ring) => stageOfRing(ring) >= TOUCH,
    centre: (ring) => view.toScreen(ringCentre(layout, ring)),
    radius: (ring) => layout.radius[ring] * view.k,
    isDistant: isDistant(joining, layout, view),
    lineWidth: clamp(2.1 * view.k, 1, 3.5),
  };
}

/** Continues the pen's line along curves given in the picture's units. */
export function followCurves(pen: Pen, view: Viewport, curves: Curve[]): void {
  for (const curve of curves) {
    const [b, c, d] = curve.slice(1).map((point) => view.toScreen(point));
    pen.bezierCurveTo(b.x, b.y, c.x, c.y, d.x, d.y);
  }
}

export function traceLine(pen: Pen, view: Viewport, points: Point[]): void {
  tracePoints(
    pen,
    points.map((point) => view.toScreen(point)),
  );
}
