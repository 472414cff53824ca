import type { Point } from '../../layout/geometry.ts';
import type { Mark, Pen } from './marks.ts';

function shiftedPen(pen: Pen, { x: dx, y: dy }: Point): Pen {
  return {
    moveTo: (x, y) => pen.moveTo(x + dx, y + dy),
    lineTo: (x, y) => pen.lineTo(x + dx, y + dy),
    bezierCurveTo: (x1, y1, x2, y2, x, y) =>
      pen.bezierCurveTo(x1 + dx, y1 + dy, x2 + dx, y2 + dy, x + dx, y + dy),
    arcTo: (x1, y1, x2, y2, radius) => pen.arcTo(x1 + dx, y1 + dy, x2 + dx, y2 + dy, radius),
    arc: (x, y, ...rest) => pen.arc(x + dx, y + dy, ...rest),
    rect: (x, y, width, height) => pen.rect(x + dx, y + dy, width, height),
    closePath: () => pen.closePath(),
  };
}

export function shiftMarks(marks: Mark[], by: Point): Mark[] {
  return marks.map((mark) =>
    'trace' in mark
      ? { ...mark, trace: (pen) => mark.trace(shiftedPen(pen, by)) }
      : { ...mark, x: mark.x + by.x, y: mark.y + by.y },
  );
}
