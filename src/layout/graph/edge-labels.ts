import { greatest, min } from 'd3';
import {
  boxRound,
  direction,
  distance,
  pointOnCurve,
  polar,
  sampleCurve,
  TURN,
  type Box,
  type Point,
} from '../geometry.ts';
import type { GraphLayout } from './graph-layout.ts';

export interface EdgeLabels {
  fontSize: number;
  /** By state. */
  centres: Point[];
  /** Round the graph and these labels. */
  bounds: Box;
}

/** How far along its edge a label may stand, the best place first. */
const PLACES = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8];

/** Puts a label of `length` digits beside each edge, where it is furthest from the other edges, the vertices and the labels so far. */
export function placeEdgeLabels(
  { edges, vertices, radius, labels }: GraphLayout,
  length: number,
): EdgeLabels {
  const fontSize = (length > 1 ? 0.85 : 1.1) * labels.fontSize;
  const [halfWidth, halfHeight] = [0.3 * fontSize * length + 2, 0.45 * fontSize + 2];
  const samples = edges.map((edge) => sampleCurve(edge, 0, 1, 40));
  const centres: Point[] = [];
  const gap = (a: Point, b: Point, boxes = 1): number =>
    Math.max(Math.abs(a.x - b.x) - boxes * halfWidth, Math.abs(a.y - b.y) - boxes * halfHeight);

  edges.forEach((edge, state) => {
    const candidates = PLACES.flatMap((t) => {
      const heading = direction(pointOnCurve(edge, t - 0.01), pointOnCurve(edge, t + 0.01));
      const aside =
        halfWidth * Math.abs(Math.sin(heading)) + halfHeight * Math.abs(Math.cos(heading));
      return [-1, 1].map((side) =>
        polar(pointOnCurve(edge, t), aside, heading + (side * TURN) / 4),
      );
    });
    const near = samples.flatMap((points, other) => (other === state ? [] : points));
    // Beyond a label's own height, more room is no better, so the earlier place wins.
    const room = (at: Point): number =>
      Math.min(
        fontSize,
        min(near, (point) => gap(at, point))!,
        min(vertices, (vertex) => gap(at, vertex) - radius)!,
        min(centres, (other) => gap(at, other, 2)) ?? Infinity,
        // A loop's label goes outside it.
        distance(edge[0], edge[3]) < 2 * radius
          ? min(samples[state], (point) => gap(at, point))! + fontSize
          : Infinity,
      );
    centres.push(greatest(candidates, room)!);
  });
  const items = [
    ...centres.map((at): [Point, number, number] => [at, halfWidth, halfHeight]),
    ...vertices.map((at): [Point, number, number] => [at, radius, radius]),
    ...samples.flat().map((at): [Point, number, number] => [at, 2, 2]),
  ];
  return { fontSize, centres, bounds: boxRound(items.length, (i) => items[i]) };
}
