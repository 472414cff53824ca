import type { Viewport } from '../../../layout/camera.ts';
import { clamp, lineUpTo, sweep } from '../../../layout/geometry.ts';
import { ringCentre } from '../../../layout/rings/link.ts';
import { TRAIL } from '../../drawing/legend.ts';
import type { Mark, Shape } from '../../drawing/marks.ts';
import type { Moment } from '../../drawing/picture.ts';
import { traceLine } from '../../drawing/shapes.ts';
import type { RingScene } from './ring-scene.ts';

/** The way that the walk has come, on the rings in sight. */
export function trailMarks(
  scene: RingScene,
  view: Viewport,
  { walk }: Moment,
  inSight: number[],
): Mark[] {
  if (!walk) return [];
  const { joining, layout, linkAt } = scene;
  const stateAt = (step: number): number =>
    joining.stateAt[(walk.origin + step) % joining.stateAt.length];
  const ringAt = (step: number): number => joining.cycles.cycleOfState[stateAt(step)];
  const shown = new Set(inSight);
  const traces: Shape['trace'][] = [];

  // Each stay on a ring is one arc, which is far quicker to draw than its links.
  function addStay(first: number, last: number): void {
    const ring = ringAt(first);
    if (first === last || !shown.has(ring)) return;
    const [centre, radius] = [
      view.toScreen(ringCentre(layout, ring)),
      layout.radius[ring] * view.k,
    ];
    const [from, to] = [first, last].map((step) => layout.beadAngle[stateAt(step)]);
    traces.push((pen) => pen.arc(centre.x, centre.y, radius, from, from + sweep(from, to)));
  }

  let first = 0;
  for (let step = 0; step < walk.steps; step++) {
    if (ringAt(step + 1) === ringAt(step)) continue;
    addStay(first, step);
    if (shown.has(ringAt(step)))
      traces.push((pen) => traceLine(pen, view, linkAt(stateAt(step), 1)));
    first = step + 1;
  }
  addStay(first, walk.steps);
  if (walk.between > 0)
    traces.push((pen) => traceLine(pen, view, lineUpTo(linkAt(walk.state, 1), walk.between)));
  const width = clamp(9 * view.k, 4.5, 16);
  return traces.map((trace) => ({ ...TRAIL, width, trace }));
}
