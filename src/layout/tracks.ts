/** The closed curves along which By hand places its beads. They run clockwise from the top left. */

import { sum } from 'd3';
import { clamp, polar, TURN, type Point, type Size } from './geometry.ts';
import { BEAD_SPACING, LEAST_RING_RADIUS } from './rings/sizes.ts';

/** A piece of track: an arc that turns right by the angle `turn`, or a straight line if that is 0. */
interface Stretch {
  length: number;
  turn: number;
}

export interface Track extends Size {
  stretches: Stretch[];
  /** The radius of its right-hand bends. */
  radius: number;
}

type TrackPoint = Point & { heading: number };

/** A longer ring is drawn wide, like a running track, so that its beads stay large. */
const LONGEST_CIRCLE = 20;
/** Rings of up to this many beads are never folded. That covers every cycle of a named register in By hand. */
const LONGEST_UNFOLDED = 14;
/** A folded ring's arms have room inside for two names, and between them for two beads. */
const [ARM_RADIUS, GAP_RADIUS] = [27, 15];

const straight = (length: number): Stretch => ({ length, turn: 0 });
const bend = (radius: number, turn: number): Stretch => ({ length: radius * Math.abs(turn), turn });

/** A circle or, for a long ring in a wide pane, an oval. */
export function ovalTrack(beads: number, aspect: number, spacing = BEAD_SPACING): Track {
  const length = Math.max(beads * spacing, TURN * LEAST_RING_RADIUS);
  const stretch = beads > LONGEST_CIRCLE ? clamp(aspect, 1, 2.2) - 1 : 0;
  const radius = length / (TURN + 4 * stretch);
  const half = [straight(2 * radius * stretch), bend(radius, TURN / 2)];
  return {
    stretches: [...half, ...half],
    radius,
    width: 2 * radius * (1 + stretch),
    height: 2 * radius,
  };
}

/** The outline of an E with this many arms, whose top arm has a straight of this length. */
function combTrack(arms: number, reach: number): Track {
  const inner = straight(reach - ARM_RADIUS - GAP_RADIUS);
  const [tip, corner] = [TURN / 2, TURN / 4].map((turn) => bend(ARM_RADIUS, turn));
  const spine = 2 * (arms - 1) * (ARM_RADIUS + GAP_RADIUS);
  const lowerArms = Array.from({ length: arms - 1 }, () => [
    inner,
    bend(GAP_RADIUS, -TURN / 2),
    inner,
    tip,
  ]);
  return {
    stretches: [
      straight(reach),
      tip,
      ...lowerArms.flat(),
      straight(reach),
      corner,
      straight(spine),
      corner,
    ],
    radius: ARM_RADIUS,
    width: reach + 2 * ARM_RADIUS,
    height: spine + 2 * ARM_RADIUS,
  };
}

const lengthOf = ({ stretches }: Track): number => sum(stretches, ({ length }) => length);

/** Folds a long ring into a comb, so that it encloses little empty space. Uses the fewest arms that fit `width`. */
export function foldedTrack(beads: number, width: number): Track {
  let track = ovalTrack(beads, 1);
  for (let arms = 1; beads > LONGEST_UNFOLDED; arms++) {
    const reach = (beads * BEAD_SPACING - lengthOf(combTrack(arms, 0))) / (2 * arms);
    if (reach < ARM_RADIUS + GAP_RADIUS) break;
    track = combTrack(arms, reach);
    if (track.width <= width) break;
  }
  return track;
}

/** The point at the fraction t of the way round a track with this centre. */
export function alongTrack(track: Track, centre: Point, t: number): TrackPoint {
  let at: Point = { x: centre.x - track.width / 2 + track.radius, y: centre.y - track.height / 2 };
  let [heading, left] = [0, t * lengthOf(track)];
  for (const { length, turn } of track.stretches) {
    const gone = clamp(left, 0, length);
    const turned = turn && (turn * gone) / length;
    // An arc's chord points halfway between its headings.
    at = polar(at, turn ? 2 * (length / turn) * Math.sin(turned / 2) : gone, heading + turned / 2);
    heading += turned;
    left -= length;
  }
  return { ...at, heading };
}
