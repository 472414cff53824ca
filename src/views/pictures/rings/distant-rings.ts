/** The simplified drawing for a zoomed-out view: a ring is a plain circle, and a bridge is a single line. */

import { range } from 'd3';
import type { Joining } from '../../../core/joining/joining.ts';
import { stateAfterSteps } from '../../../core/walk/walk.ts';
import type { Viewport } from '../../../layout/camera.ts';
import { polar } from '../../../layout/geometry.ts';
import { bearing } from '../../../layout/rings/placement.ts';
import type { RingScene } from '../../../layout/rings/ring-scene.ts';
import type { Mark, Paint } from '../../drawing/marks.ts';
import type { Moment } from '../../drawing/picture.ts';
import { traceLine } from '../../drawing/shapes.ts';

/** Bridges are one pixel wide, because a canvas draws lines of a pixel or less several times faster than wider ones. */
export function distantBridges(
  { joining: { tree }, layout, centres }: RingScene,
  view: Viewport,
  joins: number,
): Mark[] {
  return range(joins).map((join) => {
    const [a, b] = [tree.child[join], tree.parent[join]];
    const angle = bearing(layout, a, b);
    const from = polar(centres[a], layout.radius[a], angle);
    const to = polar(centres[b], -layout.radius[b], angle);
    return { stroke: 'ink', width: 1, trace: (pen) => traceLine(pen, view, [from, to]) };
  });
}

/** The fill of each joined ring, by cycle. During a walk, only the rings visited so far are filled. */
export function distantAreas(joining: Joining, { walk }: Moment): (Paint | undefined)[] {
  const { cycles } = joining;
  const areas = range(cycles.count).map((): Paint | undefined =>
    walk ? undefined : { fill: 'good-fill' },
  );
  if (!walk) return areas;
  const period = { joining, origin: walk.origin };
  for (let step = 0; step <= walk.steps; step++)
    areas[cycles.cycleOfState[stateAfterSteps(period, step)]] ??= { fill: 'trail' };
  return areas;
}
