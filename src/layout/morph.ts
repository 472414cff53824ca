import { isEditOf } from '../core/settings/changes.ts';
import type { Settings } from '../core/settings/settings.ts';
import { mix, shortestTurn, sweep } from './geometry.ts';
import type { RingLayout } from './rings/ring-layout.ts';
import type { TreeLayout } from './tree-layout.ts';

/** Larger pictures would stutter, and change at once instead. */
const LARGEST_MORPHED_ORDER = 11;

/** Whether a picture can glide from one tree to the other, rather than be replaced. */
export function canMorph(from: Settings, to: Settings): boolean {
  return isEditOf(from, to) && to.n <= LARGEST_MORPHED_ORDER;
}

function mixEach(from: Float64Array, to: Float64Array, t: number): Float64Array {
  return to.map((value, i) => mix(from[i], value, t));
}

/** A layout of the same cycles, the part t of the way from one to another. */
export function morphTree(from: TreeLayout, to: TreeLayout, t: number): TreeLayout {
  return {
    ...to,
    x: mixEach(from.x, to.x, t),
    y: mixEach(from.y, to.y, t),
  };
}

/** The same for rings. The beads of a ring turn together, the short way, so none passes another. */
export function morphRings(
  from: RingLayout,
  to: RingLayout,
  t: number,
  firstOfRing: (state: number) => number,
): RingLayout {
  const beadAngle = to.beadAngle.map((_, state) => {
    const first = firstOfRing(state);
    const turn = shortestTurn(from.beadAngle[first], to.beadAngle[first]);
    const [before, after] = [from, to].map((layout) =>
      sweep(layout.beadAngle[first], layout.beadAngle[state]),
    );
    return from.beadAngle[first] + t * turn + mix(before, after, t);
  });
  return {
    x: mixEach(from.x, to.x, t),
    y: mixEach(from.y, to.y, t),
    radius: mixEach(from.radius, to.radius, t),
    beadAngle,
  };
}
