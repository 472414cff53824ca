import { easeCubicOut, range } from 'd3';
import { pointOnWheel } from '../../../core/export/wheel/geometry.ts';
import type { Notation } from '../../../core/text/notation.ts';
import type { Bits } from '../../../core/words/bits.ts';
import { mix, type Point } from '../../../layout/geometry.ts';
import type { Morph } from '../../../layout/morph.ts';
import { BEAD_RADIUS } from '../../../layout/rings/sizes.ts';
import { collarMarks, onScreen, type Bead } from '../../drawing/beads.ts';
import type { Picture } from '../../drawing/picture.ts';
import { ringMarks } from '../../drawing/ring-marks.ts';
import { PLAIN_LOOK, type Look } from '../../drawing/shapes.ts';
import { windowMarks } from '../../drawing/state-marks.ts';

/** A loop of bits, read clockwise from the top. */
export interface WheelFace {
  bits: Bits;
  look?: Look;
  /** How many beads are inside the frame, which starts at the top and does not turn with the wheel. */
  framed?: number;
  /** The place of a bead that is swapped. */
  swapped?: number;
  /**
   * A named wheel is drawn small, with the name in the middle. An unnamed one is large, leaving room for text inside.
   */
  name?: Notation;
}

const CENTRE = { x: 0, y: 0 };

const radiusOf = ({ name }: WheelFace): number => (name ? 27 : 68);

export function wheelPoint(face: WheelFace, place: number): Point {
  return pointOnWheel(radiusOf(face), place, face.bits.length);
}

/** The picture's moment is the number of places by which the wheel has turned anticlockwise. */
export function wheelPicture(face: WheelFace): Picture<number> {
  const { bits, look = PLAIN_LOOK, framed = 0, swapped, name } = face;
  const radius = radiusOf(face);
  const reach = radius + 1.7 * BEAD_RADIUS;
  const window = range(0, framed - 0.95, 0.1).map((place) => wheelPoint(face, place));
  return {
    description: `A loop of the bits ${[...bits].join(' ')}`,
    bounds: { left: -reach, right: reach, top: -reach, bottom: reach },
    margin: 0,
    readableScale: Infinity,
    draw(view, turn) {
      const beadAt = (place: number): Bead => ({
        ...wheelPoint(face, place - turn),
        bit: bits[place],
        look,
      });
      const beneath = framed > 0 ? windowMarks(view, window, true) : [];
      const collared = swapped === undefined ? [] : [onScreen(beadAt(swapped), view)];
      return [
        ...ringMarks([{ centre: CENTRE, radius, look, name, count: bits.length, beadAt }], view, {
          beneath,
        }),
        ...collarMarks(collared, BEAD_RADIUS * view.k, 'pair'),
      ];
    },
  };
}

export const wheelMorph: Morph<number, number> = (to, before) => ({
  to,
  glide: before && { milliseconds: 250, at: (t) => mix(before.shown, to, easeCubicOut(t)) },
});
