import type { CycleKind } from '../../core/register.ts';
import type { Point } from '../../layout/geometry.ts';
import type { Mark, Paint } from './marks.ts';
import { KIND_COLOURS, traceArrowhead, traceDot } from './shapes.ts';

export interface LegendItem {
  text: string;
  /** Its sample, within KEY_SIZE round the centre. */
  key: (centre: Point) => Mark[];
}

export const KEY_SIZE = { width: 22, height: 16 };

export function kindKey(kind: CycleKind, noun: string): LegendItem {
  const { fill, line } = KIND_COLOURS[kind];
  return {
    text: `${kind} ${noun}`,
    key: (centre) => [{ fill, stroke: line, trace: (pen) => traceDot(pen, kind, centre, 6.5) }],
  };
}

export function lineKey(text: string, paint: Paint, arrow = false): LegendItem {
  const key = ({ x, y }: Point): Mark[] => {
    const marks: Mark[] = [
      {
        ...paint,
        trace: (pen) => {
          pen.moveTo(x - 9, y);
          pen.lineTo(x + (arrow ? 4 : 9), y);
        },
      },
    ];
    const tip = { x: x + 11, y };
    if (arrow) marks.push({ fill: paint.stroke, trace: (pen) => traceArrowhead(pen, tip, 0, 9) });
    return marks;
  };
  return { text, key };
}
