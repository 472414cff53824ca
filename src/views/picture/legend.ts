import type { CycleKind } from '../../core/registers/kinds.ts';
import type { Point } from '../../layout/geometry.ts';
import type { Mark, Paint } from './marks.ts';
import { circle, KIND_LOOKS, traceArrowhead, traceDot, traceSegment } from './shapes.ts';

export interface LegendItem {
  text: string;
  /** Its sample, within KEY_SIZE round the centre. */
  key: (centre: Point) => Mark[];
}

export const KEY_SIZE = { width: 22, height: 16 };

/** The way that the walk has come. */
export const TRAIL: Paint = { stroke: 'good-line', opacity: 0.45 };

export function beadKey(kind: CycleKind, isShaped: boolean): LegendItem {
  return kindKey(kind, 'state', isShaped ? kind : 'PCR');
}

export function kindKey(kind: CycleKind, noun: string, shape = kind): LegendItem {
  const { fill, line } = KIND_LOOKS[kind];
  return {
    text: `${kind} ${noun}`,
    key: (centre) => [{ fill, stroke: line, trace: (pen) => traceDot(pen, shape, centre, 6.5) }],
  };
}

export function lineKey(text: string, paint: Paint, arrow = false): LegendItem {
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

const WALK_KEY: LegendItem = {
  text: 'the walk',
  key: (centre) => [
    circle(centre, 8, { fill: 'good-line', opacity: 0.3 }),
    circle(centre, 5, { fill: 'good' }),
  ],
};

export function legendFor(items: LegendItem[], isWalking: boolean): LegendItem[] {
  return isWalking ? [...items, WALK_KEY] : items;
}
