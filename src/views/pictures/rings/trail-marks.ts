import { stateAfterSteps } from '../../../core/walk/walk.ts';
import type { Viewport } from '../../../layout/camera.ts';
import { clamp, lineUpTo, sweep } from '../../../layout/geometry.ts';
import type { RingScene } from '../../../layout/rings/ring-scene.ts';
import { BEAD_RADIUS } from '../../../layout/rings/sizes.ts';
import { TRAIL } from '../../drawing/legend.ts';
import type { Mark, Shape } from '../../drawing/marks.ts';
import type { Moment } from '../../drawing/picture.ts';
import { traceLine } from '../../drawing/shapes.ts';

/** The visible part of the path that the walk has taken so far. */
export function trailMarks(scene: RingScene, view: Viewport, { walk }: Moment): Mark[] {
  if (!walk) return [];
  const { joining, layout, centres, linkAt } = scene;
  const period = { joining, origin: walk.origin };
  const stateAt = (step: number): number => stateAfterSteps(period, step);
  const ringAt = (step: number): number => joining.cycles.cycleOfState[stateAt(step)];

  const traces: Shape['trace'][] = [];

  // Draw consecutive steps on one ring as a single arc, which is far quicker than drawing each link.
  function addStay(first: number, last: number): void {
    const ring = ringAt(first);
    const [at, reach] = [centres[ring], layout.radius[ring]];
    if (first === last || !view.showsBetween(at, at, reach + BEAD_RADIUS)) return;
    const [centre, radius] = [view.toScreen(at), reach * view.k];
    const [from, to] = [first, last].map((step) => layout.beadAngle[stateAt(step)]);
    traces.push((pen) => pen.arc(centre.x, centre.y, radius, from, from + sweep(from, to)));
  }

  let first = 0;
  for (let step = 0; step < walk.steps; step++) {
    if (ringAt(step + 1) === ringAt(step)) continue;
    addStay(first, step);
    const link = linkAt(stateAt(step), 1);
    const reach = Math.max(layout.radius[ringAt(step)], layout.radius[ringAt(step + 1)]);
    if (view.showsBetween(link[0], link.at(-1)!, reach))
      traces.push((pen) => traceLine(pen, view, link));
    first = step + 1;
  }
  addStay(first, walk.steps);
  if (walk.between > 0)
    traces.push((pen) => traceLine(pen, view, lineUpTo(linkAt(walk.state, 1), walk.between)));
  const width = clamp(9 * view.k, 4.5, 16);
  return traces.map((trace) => ({ stroke: TRAIL.stroke, width, trace }));
}
