import { range } from 'd3';
import { joinedSuccessor, type Joining } from '../../core/joining/joining.ts';
import { conjugate } from '../../core/words/bits.ts';
import { pointOnCurve, polar, sweep, type Curve, type Point } from '../geometry.ts';
import { gapHalfAngle, mouthOf, TOUCH } from './bridge.ts';
import { bearing, type Placement } from './placement.ts';
import type { RingLayout } from './ring-layout.ts';

export function ringCentre({ x, y }: Placement, ring: number): Point {
  return { x: x[ring], y: y[ring] };
}

export function beadCentre({ cycles }: Joining, layout: RingLayout, state: number): Point {
  const ring = cycles.cycleOfState[state];
  return polar(ringCentre(layout, ring), layout.radius[ring], layout.beadAngle[state]);
}

const RADIANS_PER_POINT = 0.12;

export function arcPoints(layout: Placement, ring: number, from: number, to: number): Point[] {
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
 * The line from an angle on a ring, out along the bridge to a neighbour. Until the rings touch it
 * comes back to the angle `home`; after that it goes on to the angle `across`, on the neighbour.
 */
export function bridgePoints(
  layout: Placement,
  [ring, neighbour]: [number, number],
  stage: number,
  angles: { from: number; home: number; across: number },
): Point[] {
  const [to, from, end] =
    stage < TOUCH ? [ring, neighbour, angles.home] : [neighbour, ring, angles.across];
  const leaves = bearing(layout, ring, neighbour) - gapHalfAngle(layout.radius[ring]);
  const arrives = bearing(layout, to, from) + gapHalfAngle(layout.radius[to]);
  return [
    ...arcPoints(layout, ring, angles.from, leaves),
    ...curvePoints(mouthOf(layout, ring, neighbour, stage).out),
    ...curvePoints(mouthOf(layout, to, from, stage).back),
    ...arcPoints(layout, to, arrives, end),
  ];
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
  const { beadAngle } = layout;
  const after = (from: number): number => joinedSuccessor(joining, from);
  const ring = cycles.cycleOfState[state];
  const neighbour = cycles.cycleOfState[after(state)];
  if (neighbour === ring) return arcPoints(layout, ring, beadAngle[state], beadAngle[after(state)]);

  const [home, across] = [conjugate(state, cycles.n), state].map((each) => beadAngle[after(each)]);
  return bridgePoints(layout, [ring, neighbour], stage, { from: beadAngle[state], home, across });
}
