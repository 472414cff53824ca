export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export const TURN = 2 * Math.PI;

export function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

export function mix(from: number, to: number, t: number): number {
  return from + (to - from) * t;
}

export function mixPoints(from: Point, to: Point, t: number): Point {
  return { x: mix(from.x, to.x, t), y: mix(from.y, to.y, t) };
}

export function distance(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}

export function direction(from: Point, to: Point): number {
  return Math.atan2(to.y - from.y, to.x - from.x);
}

export function polar(centre: Point, radius: number, angle: number): Point {
  return { x: centre.x + radius * Math.cos(angle), y: centre.y + radius * Math.sin(angle) };
}

/** The bounding box of `count` items. `item` gives each one's centre, half-width and half-height. */
export function boxRound(count: number, item: (i: number) => [Point, number, number]): Box {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (let i = 0; i < count; i++) {
    const [{ x, y }, reachX, reachY] = item(i);
    box.left = Math.min(box.left, x - reachX);
    box.right = Math.max(box.right, x + reachX);
    box.top = Math.min(box.top, y - reachY);
    box.bottom = Math.max(box.bottom, y + reachY);
  }
  return box;
}

/** A cubic Bézier curve: start, two control points, end. */
export type Curve = [Point, Point, Point, Point];

/** The part of the curve from its start to parameter t, by de Casteljau's construction. */
export function curveUpTo([a, b, c, d]: Curve, t: number): Curve {
  const ab = mixPoints(a, b, t);
  const bc = mixPoints(b, c, t);
  const abc = mixPoints(ab, bc, t);
  const bcd = mixPoints(bc, mixPoints(c, d, t), t);
  return [a, ab, abc, mixPoints(abc, bcd, t)];
}

export function pointOnCurve(curve: Curve, t: number): Point {
  return curveUpTo(curve, t)[3];
}

/** The start of a polyline, up to the fraction t of its length. */
export function lineUpTo(points: Point[], t: number): Point[] {
  const lengths = points.slice(1).map((point, i) => distance(points[i], point));
  let left = t * lengths.reduce((sum, length) => sum + length, 0);
  let i = 0;
  while (i < lengths.length - 1 && left > lengths[i]) left -= lengths[i++];
  const end = mixPoints(points[i], points[i + 1], lengths[i] > 0 ? left / lengths[i] : 0);
  return [...points.slice(0, i + 1), end];
}

/** The point at the fraction t of a polyline's length, and the line's direction there. */
export function alongLine(points: Point[], t: number): Point & { heading: number } {
  const part = lineUpTo(points, t);
  const last = part.length - 1;
  return { ...part[last], heading: direction(points[last - 1], points[last]) };
}

/** The clockwise angle from one direction to another; a whole turn if they are the same. */
export function sweep(from: number, to: number): number {
  return to - from - TURN * (Math.ceil((to - from) / TURN) - 1);
}

/** The signed angle of the shorter turn from one direction to another. Clockwise is positive. */
export function shortestTurn(from: number, to: number): number {
  return sweep(from - TURN / 2, to) - TURN / 2;
}

/** Points on the part of a curve between two values of its parameter. */
export function sampleCurve(curve: Curve, from = 0, to = 1, pieces = 8): Point[] {
  return Array.from({ length: pieces + 1 }, (_, i) =>
    pointOnCurve(curve, mix(from, to, i / pieces)),
  );
}

/** The distance from a point to a polyline. */
export function distanceToLine(point: Point, line: Point[]): number {
  let least = Infinity;
  for (let i = 1; i < line.length; i++) {
    const [a, b] = [line[i - 1], line[i]];
    const along = (point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y);
    const t = clamp(along / distance(a, b) ** 2 || 0, 0, 1);
    least = Math.min(least, distance(point, mixPoints(a, b, t)));
  }
  return least;
}

/** A cubic for an arc of at most a quarter-turn, true to within 0.03% of the radius. */
export function arcCurve(centre: Point, radius: number, from: number, to: number): Curve {
  const handle = (4 / 3) * Math.tan((to - from) / 4) * radius;
  const [start, end] = [polar(centre, radius, from), polar(centre, radius, to)];
  return [start, polar(start, handle, from + TURN / 4), polar(end, -handle, to + TURN / 4), end];
}
