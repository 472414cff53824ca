import {
  arcCurve,
  direction,
  distance,
  polar,
  shortestTurn,
  sweep,
  TURN,
  type Point,
} from '../../../layout/geometry.ts';
import type { Pen, Shape } from '../marks.ts';
import { rounded } from './tikz-paint.ts';

/** A shape's outline as a TikZ path. Arcs become cubic curves, since TeX cannot measure the radius of one that is nearly straight. */
export function tikzPath({ trace }: Shape, scale: number): string {
  const parts: string[] = [];
  const at = ({ x, y }: Point): string => `(${rounded(x * scale)},${rounded(y * scale)})`;
  let current: Point | undefined;

  function moveTo(to: Point): void {
    parts.push(at((current = to)));
  }
  function lineTo(to: Point): void {
    if (!current) moveTo(to);
    else parts.push(`-- ${at((current = to))}`);
  }
  function curveTo(out: Point, back: Point, to: Point): void {
    parts.push(`.. controls ${at(out)} and ${at(back)} .. ${at((current = to))}`);
  }
  /** `angle` is signed. */
  function arcBy(centre: Point, radius: number, from: number, angle: number): void {
    const start = polar(centre, radius, from);
    if (!current || distance(current, start) > 0.01) lineTo(start);
    if (Math.abs(angle) >= TURN) {
      parts.splice(-1, 1, `${at(centre)} circle[radius=${rounded(radius * scale)}]`);
      current = undefined;
      return;
    }
    const pieces = Math.ceil(Math.abs(angle) / (TURN / 4) - 1e-9);
    for (let i = 0; i < pieces; i++) {
      const [a, b] = [i, i + 1].map((piece) => from + (angle * piece) / pieces);
      const [, out, back, end] = arcCurve(centre, radius, a, b);
      curveTo(out, back, end);
    }
  }

  const pen: Pen = {
    moveTo: (x, y) => moveTo({ x, y }),
    lineTo: (x, y) => lineTo({ x, y }),
    bezierCurveTo: (x1, y1, x2, y2, x, y) => curveTo({ x: x1, y: y1 }, { x: x2, y: y2 }, { x, y }),
    arc(x, y, radius, from, to, backward) {
      const [first, last] = backward ? [to, from] : [from, to];
      const span = last - first;
      const angle = span > TURN - 1e-6 ? TURN : span >= 0 ? span : sweep(first, last);
      arcBy({ x, y }, radius, from, backward ? -angle : angle);
    },
    /** Rounds the corner between the line to the first point and the line on to the second. */
    arcTo(x1, y1, x2, y2, radius) {
      const corner = { x: x1, y: y1 };
      const heading = direction(current!, corner);
      const turn = shortestTurn(heading, direction(corner, { x: x2, y: y2 }));
      const inward = heading + (Math.sign(turn) * TURN) / 4;
      const start = polar(corner, -radius * Math.tan(Math.abs(turn) / 2), heading);
      arcBy(polar(start, radius, inward), radius, inward + TURN / 2, turn);
    },
    rect(x, y, width, height) {
      parts.push(`${at({ x, y })} rectangle ${at({ x: x + width, y: y + height })}`);
      current = undefined;
    },
    closePath: () => void parts.push('-- cycle'),
  };
  trace(pen);
  return parts.join(' ');
}
