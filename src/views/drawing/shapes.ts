import type { Joining } from '../../core/joining/joining.ts';
import type { CycleKind } from '../../core/registers/kinds.ts';
import { feedbackOf } from '../../core/settings/settings.ts';
import type { Viewport } from '../../layout/camera.ts';
import { polar, TURN, type Curve, type Point, type Size } from '../../layout/geometry.ts';
import type { Colour, Mark, Paint, Pen, Shape } from './marks.ts';

export type Look = Record<'text' | 'line' | 'fill' | 'wash', Colour> & { isSquare: boolean };

/** The look of a loop of bits that is not one of a register's cycles. */
export const PLAIN_LOOK: Look = {
  text: 'ink',
  line: 'ink',
  fill: 'line',
  wash: 'well',
  isSquare: false,
};

const look = (hue: 'pcr' | 'ccr' | 'fsr'): Look => ({
  text: hue,
  line: `${hue}-line`,
  fill: `${hue}-fill`,
  wash: `${hue}-wash`,
  isSquare: hue === 'ccr',
});

/** Only the PRR has two kinds of cycle at once, so the other registers can share a colour. */
export const KIND_LOOKS: Record<CycleKind, Look> = {
  PCR: look('pcr'),
  CCR: look('ccr'),
  PSR: look('fsr'),
  CSR: look('fsr'),
  FSR: look('fsr'),
};

export function traceCircle(pen: Pen, { x, y }: Point, radius: number): void {
  pen.moveTo(x + radius, y);
  pen.arc(x, y, radius, 0, TURN);
}

export function traceBox(pen: Pen, centre: Point, { width, height }: Size, corner: number): void {
  const [left, right] = [centre.x - width / 2, centre.x + width / 2];
  const [top, bottom] = [centre.y - height / 2, centre.y + height / 2];
  pen.moveTo(centre.x, top);
  pen.arcTo(right, top, right, bottom, corner);
  pen.arcTo(right, bottom, left, bottom, corner);
  pen.arcTo(left, bottom, left, top, corner);
  pen.arcTo(left, top, right, top, corner);
  pen.closePath();
}

/** A round or square dot, according to the kind of cycle. */
export function traceDot(pen: Pen, { isSquare }: Look, centre: Point, radius: number): void {
  // At a radius of two pixels or less a square looks like a circle, and is far quicker to fill.
  if (!isSquare && radius > 2) return traceCircle(pen, centre, radius);
  const side = 1.8 * radius;
  if (radius > 4) traceBox(pen, centre, { width: side, height: side }, 0.5 * radius);
  else pen.rect(centre.x - side / 2, centre.y - side / 2, side, side);
}

export function traceSegment(pen: Pen, from: Point, to: Point): void {
  pen.moveTo(from.x, from.y);
  pen.lineTo(to.x, to.y);
}

export function tracePoints(pen: Pen, points: Point[]): void {
  points.forEach(({ x, y }, i) => (i === 0 ? pen.moveTo(x, y) : pen.lineTo(x, y)));
}

/** A line of points that are given in the picture's units. */
export function traceLine(pen: Pen, view: Viewport, points: Point[]): void {
  tracePoints(pen, points.map(view.toScreen));
}

export function traceCurve(pen: Pen, [a, b, c, d]: Curve): void {
  pen.moveTo(a.x, a.y);
  pen.bezierCurveTo(b.x, b.y, c.x, c.y, d.x, d.y);
}

export function traceArrowhead(pen: Pen, tip: Point, heading: number, length: number): void {
  const corners = [
    polar(tip, -length, heading + 0.42),
    polar(tip, -0.72 * length, heading),
    polar(tip, -length, heading - 0.42),
  ];
  pen.moveTo(tip.x, tip.y);
  for (const { x, y } of corners) pen.lineTo(x, y);
  pen.closePath();
}

export function circle(centre: Point, radius: number, paint: Paint): Mark {
  return { ...paint, trace: (pen) => traceCircle(pen, centre, radius) };
}

/** Filling one huge path costs more than filling its parts. */
const LARGEST_BATCH = 64;

/** Combines many items that share a paint into a few marks. */
export function batch<T>(
  items: T[],
  paint: Omit<Shape, 'trace'>,
  trace: (pen: Pen, item: T) => void,
): Mark[] {
  const marks: Mark[] = [];
  for (let first = 0; first < items.length; first += LARGEST_BATCH) {
    const part = items.slice(first, first + LARGEST_BATCH);
    marks.push({ trace: (pen) => part.forEach((item) => trace(pen, item)), ...paint });
  }
  return marks;
}

/** If all cycles are of one kind, and so of one colour, those at odd depths in the tree are drawn paler. */
export function isPale({ settings, tree }: Joining, cycle: number): boolean {
  return feedbackOf(settings).kinds.length === 1 && tree.depth[cycle] % 2 === 1;
}
