import { least, range, sum } from 'd3';
import {
  distanceToLine,
  polar,
  sampleCurve,
  TURN,
  type Curve,
  type Point,
  type Size,
} from '../geometry.ts';

export interface PlacedLabels {
  /** By vertex. */
  centres: Point[];
  fontSize: number;
  box: Size;
}

/** By n. At n = 7 the labels can be read only when zoomed in. */
const FONT_SIZES: Record<number, number> = { 3: 21, 4: 20, 5: 16, 6: 12.5, 7: 6 };
/** The width of a monospaced digit, as a fraction of the font size. */
const DIGIT_WIDTH = 0.61;
const DIRECTIONS = 24;
const ROUNDS = 4;

/** Puts each label beside its vertex, clear of other labels and vertices, and over as few edges as possible. */
export function placeLabels(
  n: number,
  vertices: Point[],
  radius: number,
  edges: Curve[],
): PlacedLabels {
  const fontSize = FONT_SIZES[n];
  const box = { width: DIGIT_WIDTH * fontSize * (n - 1), height: 1.1 * fontSize };
  const gapTo = (centre: Point, { x, y }: Point): number =>
    Math.hypot(
      Math.max(0, Math.abs(x - centre.x) - box.width / 2),
      Math.max(0, Math.abs(y - centre.y) - box.height / 2),
    );
  const lines = edges.map((edge) => sampleCurve(edge, 0, 1, 4));

  function candidate(vertex: Point, angle: number): { centre: Point; cost: number } {
    let away = radius;
    while (gapTo(polar(vertex, away, angle), vertex) < radius + 0.15 * fontSize) away++;
    const centre = polar(vertex, away, angle);
    const digits = range(n - 1).map((i) => ({
      x: centre.x + (i - (n - 2) / 2) * DIGIT_WIDTH * fontSize,
      y: centre.y,
    }));
    const near = lines.filter((line) => distanceToLine(centre, line) < box.width);
    const covered = sum(
      digits,
      (digit) => near.filter((line) => distanceToLine(digit, line) < 0.6 * fontSize).length,
    );
    // Penalise a label that is close to another vertex, since it could be mistaken for that vertex's label.
    const crowding = sum(vertices, (other) =>
      other === vertex
        ? 0
        : 14 * Math.max(0, 1 - (gapTo(centre, other) - radius) / (1.2 * fontSize)) ** 2,
    );
    // Other things being equal, prefer a label straight above or below its vertex, on the outer side.
    const isInward = (centre.y - vertex.y) * (vertex.y || -1) < 0;
    return {
      centre,
      cost: covered + crowding + 0.4 * Math.abs(Math.cos(angle)) + (isInward ? 0.2 : 0),
    };
  }

  const candidates = vertices.map((vertex) =>
    range(DIRECTIONS).map((i) => candidate(vertex, (TURN * i) / DIRECTIONS)),
  );
  const touch = (a: Point, b: Point): boolean =>
    Math.abs(a.x - b.x) < box.width + 0.5 * fontSize && Math.abs(a.y - b.y) < 1.4 * fontSize;
  const centres: Point[] = [];
  for (let round = 0; round < ROUNDS; round++)
    candidates.forEach((options, vertex) => {
      const clashes = (centre: Point): number =>
        centres.filter((other, i) => i !== vertex && touch(centre, other)).length;
      centres[vertex] = least(options, ({ centre, cost }) => cost + 100 * clashes(centre))!.centre;
    });
  return { centres, fontSize, box };
}
