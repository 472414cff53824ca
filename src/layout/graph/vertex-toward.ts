import { least } from 'd3';
import { direction, distance, shortestTurn, TURN, type Point } from '../geometry.ts';

/** The nearest vertex roughly in the direction `angle` from `vertex`, or `vertex` itself if there is none. */
export function vertexToward(vertices: Point[], vertex: number, angle: number): number {
  const here = vertices[vertex];
  const offCourse = (other: number): number =>
    Math.abs(shortestTurn(angle, direction(here, vertices[other])));
  const ahead = [...vertices.keys()].filter(
    (other) => other !== vertex && offCourse(other) < TURN / 5,
  );
  return (
    least(ahead, (other) => distance(here, vertices[other]) * (1 + offCourse(other))) ?? vertex
  );
}
