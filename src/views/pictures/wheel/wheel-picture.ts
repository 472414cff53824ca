import { easeCubicOut, range } from 'd3';
import type { Bits } from '../../../core/words/bits.ts';
import { mix, polar, TURN, type Point } from '../../../layout/geometry.ts';
import type { Morph } from '../../../layout/morph.ts';
import { BEAD_RADIUS } from '../../../layout/rings/sizes.ts';
import type { Bead } from '../../drawing/beads.ts';
import type { Picture } from '../../drawing/picture.ts';
import { ringMarks } from '../../drawing/ring-marks.ts';
import { PLAIN_LOOK } from '../../drawing/shapes.ts';
import { windowMarks } from '../../drawing/state-marks.ts';

const CENTRE = { x: 0, y: 0 };
const RADIUS = 68;
const REACH = RADIUS + 2 * BEAD_RADIUS;

/** Where a bead is, counting clockwise from the top, on a wheel of `count` beads. */
export function wheelPoint(count: number, place: number): Point {
  return polar(CENTRE, RADIUS, TURN * (place / count - 0.25));
}

/**
 * A loop of bits, with a fixed frame round the first `framed` places. Its moment is how many places
 * it has been turned anticlockwise.
 */
export function wheelPicture(bits: Bits, framed: number): Picture<number> {
  const count = bits.length;
  const window = range(0, framed - 0.95, 0.1).map((place) => wheelPoint(count, place));
  return {
    description: `A loop of the bits ${[...bits].join(' ')}`,
    bounds: { left: -REACH, right: REACH, top: -REACH, bottom: REACH },
    margin: 0,
    readableScale: Infinity,
    draw(view, turn) {
      const look = PLAIN_LOOK;
      const beadAt = (place: number): Bead => ({
        ...wheelPoint(count, place - turn),
        bit: bits[place],
        look,
      });
      const beneath = framed > 0 ? windowMarks(view, window, true) : [];
      return ringMarks([{ centre: CENTRE, radius: RADIUS, look, count, beadAt }], view, {
        beneath,
      });
    },
  };
}

export const wheelMorph: Morph<number, number> = (to, before) => ({
  to,
  glide: before && { milliseconds: 250, at: (t) => mix(before.shown, to, easeCubicOut(t)) },
});
