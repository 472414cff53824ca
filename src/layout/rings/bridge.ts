import { easeSinInOut } from 'd3';
import { arcCurve, clamp, mixPoints, polar, TURN, type Curve, type Point } from '../geometry.ts';
import { bearing, distanceTo, type Placement } from './placement.ts';
import { BRIDGE_HALF_WIDTH, FILLET_RADIUS } from './sizes.ts';

/** The stage of a join, from 0 to 1, at which the two rings touch and reconnect. */
export const TOUCH = 0.55;

/** A join is animated for this fraction of its playback step, and is still for the rest. */
const MOVING_PART = 0.7;

/** The stage of a join when the fraction `part` of its playback step has passed. */
export function stageOf(part: number, most = 1): number {
  return easeSinInOut(clamp(part / MOVING_PART, 0, most));
}

/** Half the angle that a gap takes up on a ring of this radius. */
export function gapHalfAngle(radius: number): number {
  return Math.asin((BRIDGE_HALF_WIDTH + FILLET_RADIUS) / (radius + FILLET_RADIUS));
}

function straight(from: Point, to: Point): Curve {
  return [from, mixPoints(from, to, 1 / 3), mixPoints(from, to, 2 / 3), to];
}

/**
 * The outline of one side of a gap, from the ring to the tip, for a ring at the origin whose neighbour lies along
 * x. As `stage` grows, it morphs through three shapes of three curves each: the ring's own arc, a finger that
 * reaches to x = `meeting`, and an open channel.
 */
function profile(radius: number, meeting: number, stage: number): Curve[] {
  const half = gapHalfAngle(radius);
  const width = BRIDGE_HALF_WIDTH;
  const origin = { x: 0, y: 0 };
  const fillet = arcCurve(
    polar(origin, radius + FILLET_RADIUS, -half),
    FILLET_RADIUS,
    TURN / 2 - half,
    TURN / 4,
  );
  const knuckle = { x: Math.max(fillet[3].x, meeting - width), y: -width };
  const shaft = straight(fillet[3], knuckle);
  const fingertip: Curve = [
    knuckle,
    { x: knuckle.x + 0.55 * (meeting - knuckle.x), y: -width },
    { x: meeting, y: -0.55 * width },
    { x: meeting, y: 0 },
  ];
  const finger = [fillet, shaft, fingertip];

  const cuts = [-half, -0.55 * half, -0.35 * half, 0];
  const [other, t] =
    stage < TOUCH
      ? [finger.map((_, i) => arcCurve(origin, radius, cuts[i], cuts[i + 1])), 1 - stage / TOUCH]
      : [
          [fillet, shaft, straight(knuckle, { x: meeting, y: -width })],
          (stage - TOUCH) / (1 - TOUCH),
        ];
  return finger.map(
    (curve, i) => curve.map((point, j) => mixPoints(point, other[i][j], clamp(t, 0, 1))) as Curve,
  );
}

/** The two sides of the gap by which a ring faces a neighbour, each in the direction of travel. */
export interface Mouth {
  /** From the ring out to the middle of the bridge. */
  out: Curve[];
  /** From the middle of the bridge back to the ring. */
  back: Curve[];
}

export function mouthOf(
  placement: Placement,
  ring: number,
  neighbour: number,
  stage: number,
): Mouth {
  const { x, y, radius } = placement;
  const length = distanceTo(placement, ring, neighbour, neighbour);
  const curves = profile(radius[ring], (length + radius[ring] - radius[neighbour]) / 2, stage);
  const angle = bearing(placement, ring, neighbour);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const place = (point: Point, side: number): Point => ({
    x: x[ring] + point.x * cos - side * point.y * sin,
    y: y[ring] + point.x * sin + side * point.y * cos,
  });
  return {
    out: curves.map((curve) => curve.map((point) => place(point, 1)) as Curve),
    back: curves
      .map((curve) => curve.map((point) => place(point, -1)).reverse() as Curve)
      .reverse(),
  };
}
