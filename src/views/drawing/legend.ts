import type { CycleKind } from '../../core/registers/kinds.ts';
import type { Notation } from '../../core/text/notation.ts';
import type { Point } from '../../layout/geometry.ts';
import { beadMarks } from './beads.ts';
import type { Mark, Paint } from './marks.ts';
import { circle, KIND_LOOKS, traceArrowhead, traceDot, traceSegment } from './shapes.ts';

export interface LegendItem {
  text: Notation;
  /** Draws the entry's symbol, in a box of KEY_SIZE round `centre`. */
  key: (centre: Point) => Mark[];
}

export const KEY_SIZE = { width: 22, height: 16 };

/** Marks the edges walked so far. */
export const TRAIL: Paint = { stroke: 'trail' };

/** Marks a swap that the other rule of a comparison does not make. Its colour is the pin's. */
export const DIFFERS = { name: 'differs', opacity: 0.32 };

export function beadKey(kind: CycleKind): LegendItem {
  const key = ({ x, y }: Point): Mark[] =>
    beadMarks(
      [0, 1].map((bit) => ({
        x: x + 11.4 * bit - 5.7,
        y,
        bit: String(bit),
        look: KIND_LOOKS[kind],
      })),
      5,
    );
  return { text: `${kind} state`, key };
}

export function cycleKey(kind: CycleKind): LegendItem {
  const look = KIND_LOOKS[kind];
  return {
    text: `${kind} cycle`,
    key: (at) => [
      { fill: look.fill, stroke: look.line, trace: (pen) => traceDot(pen, look, at, 6.5) },
    ],
  };
}

export function lineKey(text: Notation, paint: Paint, arrow = false): LegendItem {
  const key = ({ x, y }: Point): Mark[] => {
    const marks: Mark[] = [
      {
        ...paint,
        trace: (pen) => traceSegment(pen, { x: x - 9, y }, { x: x + (arrow ? 4 : 9), y }),
      },
    ];
    const tip = { x: x + 11, y };
    if (arrow) marks.push({ fill: paint.stroke, trace: (pen) => traceArrowhead(pen, tip, 0, 9) });
    return marks;
  };
  return { text, key };
}

export const SWAP_KEY = lineKey('swap', { stroke: 'swap-line', width: 3.5 }, true);

export const WALK_KEY: LegendItem = {
  text: 'the walk',
  key: (centre) => [
    circle(centre, 8, { fill: 'good-line', opacity: 0.4 }),
    circle(centre, 5, { fill: 'good' }),
  ],
};
