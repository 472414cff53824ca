import type { Viewport } from '../../../layout/camera.ts';
import { polar, sweep, type Curve } from '../../../layout/geometry.ts';
import { gapHalfAngle, TOUCH, type Mouth } from '../../../layout/rings/bridge.ts';
import { ringCentre } from '../../../layout/rings/link.ts';
import { bearing, type Placement } from '../../../layout/rings/placement.ts';
import type { Pen } from '../../drawing/marks.ts';
import { JOINED_AREA, type BeadRing } from '../../drawing/ring-marks.ts';

/** Continues the pen's line along curves given in the picture's units. */
function followCurves(pen: Pen, view: Viewport, curves: Curve[]): void {
  for (const curve of curves) {
    const [b, c, d] = [view.toScreen(curve[1]), view.toScreen(curve[2]), view.toScreen(curve[3])];
    pen.bezierCurveTo(b.x, b.y, c.x, c.y, d.x, d.y);
  }
}

/**
 * A ring's outline, with a gap (a mouth) for each join. `mouths` must be in clockwise order. The line
 * is not drawn across a mouth, so that the lines of joined rings form one curve. `stage` is the
 * progress, from 0 to 1, of the join that connects this ring.
 */
export function bridgedRing(
  placement: Placement,
  view: Viewport,
  ring: number,
  stage: number,
  mouths: { neighbour: number; mouth: Mouth }[],
): Pick<BeadRing, 'centre' | 'radius' | 'trace' | 'isJoined' | 'area'> {
  const [centre, radius] = [ringCentre(placement, ring), placement.radius[ring]];
  function trace(pen: Pen, isLine = false): void {
    const { x, y } = view.toScreen(centre);
    const half = gapHalfAngle(radius);
    const bearings = mouths.map(({ neighbour }) => bearing(placement, ring, neighbour));
    const start = polar({ x, y }, radius * view.k, bearings[0] - half);
    pen.moveTo(start.x, start.y);
    mouths.forEach(({ mouth: { out, back } }, i) => {
      followCurves(pen, view, out);
      const across = view.toScreen(back[0][0]);
      pen[isLine ? 'moveTo' : 'lineTo'](across.x, across.y);
      followCurves(pen, view, back);
      const [from, to] = [bearings[i] + half, bearings[(i + 1) % mouths.length] - half];
      pen.arc(x, y, radius * view.k, from, from + sweep(from, to));
    });
  }
  const isJoined = stage >= TOUCH;
  const area = isJoined
    ? { fill: JOINED_AREA.fill, opacity: (stage - TOUCH) / (1 - TOUCH) }
    : undefined;
  return { centre, radius, isJoined, area, trace: mouths.length > 0 ? trace : undefined };
}
