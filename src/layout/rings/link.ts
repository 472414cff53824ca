import { range } from 'd3';
import { joinedSuccessor, type Joining } from '../../core/joining/joining.ts';
import { conjugate } from '../../core/words/bits.ts';
import { pointOnCurve, polar, sweep, type Curve, type Point } from '../geometry.ts';
import { gapHalfAngle, mouthOf, TOUCH } from './bridge.ts';
import { bearing } from './placement.ts';
import type { RingLayout } from './ring-layout.ts';

export function ringCentre({ x, y }: RingLayout, ring: number): Point {
  return { x: x[ring], y: y[ring] };
}

export function beadCentre({ cycles }: Joining, layout: RingLayout, state: number): Point {
  const ring = cycles.cycleOfState[state];
  return polar(ringCentre(layout, ring), layout.radius[ring], layout.beadAngle[state]);
}

const RADIANS_PER_POINT = 0.12;

function arcPoints(layout: RingLayout, ring: number, from: number, to: number): Point[] {
  const angle = sweep(from, to);
  const pieces = Math.ceil(angle / RADIANS_PER_POINT);
  return range(pieces + 1).map((i) =>
    polar(ringCentre(layout, ring), layout.radius[ring], from + (angle * i) / pieces),
  );
}

function curvePoints(curves: Curve[]): Point[] {
  return curves.flatMap((curve) => [0.25, 0.5, 0.75, 1].map((t) => pointOnCurve(curve, t)));
}

/**
 * The line from a state's bead to its successor's, as closely spaced points. `stage` is how far
 * the state's join has got: at 0, or if it has none, the line follows the ring.
 */
export function linkPoints(
  joining: Joining,
  layout: RingLayout,
  state: number,
  stage: number,
): Point[] {
  const { cycles } = joining;
  const { beadAngle, radius } = layout;
  const after = (from: number): number => joinedSuccessor(joining, from);
  const ring = cycles.cycleOfState[state];
  const neighbour = cycles.cycleOfState[after(state)];
  if (neighbour === ring) return arcPoints(layout, ring, beadAngle[state], beadAngle[after(state)]);

  // Until the rings touch, the line comes back to its own ring.
  const [to, from, next] =
    stage < TOUCH
      ? [ring, neighbour, after(conjugate(state, cycles.n))]
      : [neighbour, ring, after(state)];
  const leaves = bearing(layout, ring, neighbour) - gapHalfAngle(radius[ring]);
  const arrives = bearing(layout, to, from) + gapHalfAngle(radius[to]);
  return [
    ...arcPoints(layout, ring, beadAngle[state], leaves),
    ...curvePoints(mouthOf(layout, ring, neighbour, stage).out),
    ...curvePoints(mouthOf(layout, to, from, stage).back),
    ...arcPoints(layout, to, arrives, beadAngle[next]),
  ];
}
