import { easeCubicInOut } from 'd3';
import { isEditOf } from '../core/settings/changes.ts';
import type { Settings } from '../core/settings/settings.ts';
import { mix, shortestTurn, sweep } from './geometry.ts';
import type { RingLayout } from './rings/ring-layout.ts';
import type { TreeLayout } from './tree-layout.ts';

/** Returns the layout for an input and, if possible, an animation (`glide`) to it from the layout on screen. */
export type Morph<Input, Shown> = (
  input: Input,
  before?: { input: Input; shown: Shown },
) => { to: Shown; glide?: false | { milliseconds: number; at: (t: number) => Shown } };

/** Above this n the animation would stutter, so the picture changes at once. */
const LARGEST_MORPHED_ORDER = 11;

/** Whether a picture can glide from one tree to the other, rather than be replaced. */
export function canMorph(from: Settings, to: Settings): boolean {
  return isEditOf(from, to) && to.n <= LARGEST_MORPHED_ORDER;
}

function mixEach(from: Float64Array, to: Float64Array, t: number): Float64Array {
  return to.map((value, i) => mix(from[i], value, t));
}

/** Interpolates between two layouts of the same cycles, for t from 0 to 1. */
function mixTrees(from: TreeLayout, to: TreeLayout, t: number): TreeLayout {
  return {
    ...to,
    x: mixEach(from.x, to.x, t),
    y: mixEach(from.y, to.y, t),
  };
}

/** Interpolates between two ring layouts. A ring's beads turn together, the short way, so none passes another. */
export function mixRings(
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

/** After a change to the tree, the nodes glide to their new places. */
export const treeMorph: Morph<{ settings: Settings; layout: TreeLayout }, TreeLayout> = (
  { settings, layout: to },
  before,
) => {
  const at = (t: number): TreeLayout => mixTrees(before!.shown, to, easeCubicInOut(t));
  const glides = before && canMorph(before.input.settings, settings);
  return { to, glide: glides && { milliseconds: 700, at } };
};
