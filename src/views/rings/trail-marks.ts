import { clamp, lineUpTo, polar, sweep, type Point } from '../../layout/geometry.ts';
import { TRAIL } from '../picture/legend.ts';
import type { Mark, Pen } from '../picture/marks.ts';
import { traceLine, type RingScene } from './ring-scene.ts';

/** The way that the walk has come. `linkOf` gives the joined curve from a state to its successor. */
export function trailMarks(scene: RingScene, linkOf: (state: number) => Point[]): Mark[] {
  const { joining, layout, view, frame, isDistant } = scene;
  const { walk } = frame;
  if (!walk || isDistant) return [];
  const stateAt = (step: number): number =>
    joining.stateAt[(walk.origin + step) % joining.stateAt.length];
  const ringAt = (step: number): number => joining.cycles.cycleOfState[stateAt(step)];

  const isInSight = (ring: number): boolean =>
    view.shows(scene.centre(ring), scene.radius(ring) + 20);

  // Each stay on a ring is one arc, which is far quicker to draw than its links.
  function traceStay(pen: Pen, first: number, last: number): void {
    const ring = ringAt(first);
    const centre = scene.centre(ring);
    if (first === last || !isInSight(ring)) return;
    const [from, to] = [first, last].map((step) => layout.beadAngle[stateAt(step)]);
    const start = polar(centre, scene.radius(ring), from);
    pen.moveTo(start.x, start.y);
    pen.arc(centre.x, centre.y, scene.radius(ring), from, from + sweep(from, to));
  }

  const trace = (pen: Pen): void => {
    let first = 0;
    for (let step = 0; step < walk.steps; step++) {
      if (ringAt(step + 1) === ringAt(step)) continue;
      traceStay(pen, first, step);
      if (isInSight(ringAt(step)) || isInSight(ringAt(step + 1)))
        traceLine(pen, view, linkOf(stateAt(step)));
      first = step + 1;
    }
    traceStay(pen, first, walk.steps);
    if (walk.between > 0) traceLine(pen, view, lineUpTo(linkOf(walk.state), walk.between));
  };
  return [{ ...TRAIL, width: clamp(9 * view.k, 4.5, 16), trace }];
}
