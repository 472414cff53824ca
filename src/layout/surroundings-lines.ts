/** Where the beads and the bridges of the surroundings go, once their discs are laid out. */

import { easeCubicInOut, range } from 'd3';
import type { Ring, Surroundings } from '../core/walk/surroundings.ts';
import { direction, distance, mix, polar, shortestTurn, TURN, type Point } from './geometry.ts';
import { angleOf, type Disc, type Discs } from './surroundings-layout.ts';

/** A ring where the layout has put it. */
export type PlacedRing = Ring & Disc;

export function placeRing(ring: Ring, discs: Discs): PlacedRing {
  return { ...ring, ...discs.get(ring.key)! };
}

export function placeOn(ring: PlacedRing, place: number, beyond = 0): Point {
  return polar(ring, ring.radius + beyond, ring.turn + angleOf(ring, place));
}

export function beadRadiusOn({ radius, states }: PlacedRing): number {
  return Math.min(11, 0.4 * radius, (0.35 * TURN * radius) / states.length);
}

/** A bridge leaves the large ring radially, and curves round it if the neighbour was moved aside to make room. */
function bridgeLine(hub: PlacedRing, from: number, end: Point): Point[] {
  const first = hub.turn + angleOf(hub, from);
  const turn = shortestTurn(first, direction(hub, end));
  return range(25).map((i) =>
    polar(hub, mix(hub.radius, distance(hub, end), i / 24), first + turn * easeCubicInOut(i / 24)),
  );
}

/** The lines to draw, grouped by stroke width: the bridges, and a stub for each neighbour's other bridges. */
export function bridgeLines(
  { ring, bridges, behind, further }: Surroundings,
  discs: Discs,
): { all: Point[][]; width: number }[] {
  const hub = placeRing(ring, discs);
  const [neighbours, way] = [bridges, behind].map((list) =>
    list.map((it) => placeRing(it.ring, discs)),
  );
  // Widths scale with the neighbour's radius: when there are many, they are small and their bridges are close.
  return [
    ...neighbours.flatMap((other, i) => {
      const stub = Math.min(11, 0.4 * other.radius + 2) + beadRadiusOn(other) / 2;
      const bridge = bridgeLine(hub, bridges[i].from, placeOn(other, bridges[i].to));
      const stubs = further[i].map((at) => [placeOn(other, at), placeOn(other, at, stub)]);
      return [
        { all: [bridge], width: other.radius / 11 },
        { all: stubs, width: other.radius / 20 },
      ];
    }),
    ...way.slice(1).map((earlier, i) => {
      const end = polar(way[i], way[i].radius, direction(way[i], earlier));
      return { all: [[placeOn(earlier, behind[i + 1].exit), end]], width: 2.4 };
    }),
  ];
}
