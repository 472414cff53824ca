/** The marks of the surroundings. Filled beads and dark stripes are ones. */
import { easeCubicInOut, range } from 'd3';
import type { Bridge, Ring } from '../../core/walk/surroundings.ts';
import type { Bits } from '../../core/words/bits.ts';
import {
  clamp,
  direction,
  distance,
  mix,
  polar,
  shortestTurn,
  TURN,
  type Point,
} from '../../layout/geometry.ts';
import { angleOf, type Disc } from '../../layout/surroundings-layout.ts';
import { digitAt, tokenAt } from '../picture/beads.ts';
import type { Mark, Pen } from '../picture/marks.ts';
import { batch, circle, KIND_LOOKS, traceCircle } from '../picture/shapes.ts';

const SMALLEST_BEAD = 1.5;

function placeOn(disc: Disc, ring: Ring, place: number, beyond = 0): Point {
  return polar(disc, disc.radius + beyond, disc.turn + angleOf(ring, place));
}

function beadSize(disc: Disc, { states }: Ring): number {
  return Math.min(11, 0.45 * disc.radius, (0.44 * TURN * disc.radius) / states.length);
}

/** Beads, or where they would be too small, stripes. */
export function ringMarks(ring: Ring, disc: Disc): Mark[] {
  const { line, fill, wash, text } = KIND_LOOKS[ring.kind];
  const size = beadSize(disc, ring);
  const places = range(ring.states.length);
  const [zeros, ones] = ['0', '1'].map((bit) =>
    places.filter((place) => ring.states[place][0] === bit),
  );
  if (size < SMALLEST_BEAD) {
    const half = clamp(0.09 * disc.radius, 0.8, 5);
    const stripe = (pen: Pen, place: number): void => {
      const corners = [
        [-0.5, -half],
        [-0.5, half],
        [0.5, half],
        [0.5, -half],
      ];
      corners.forEach(([along, out], i) => {
        const { x, y } = placeOn(disc, ring, place + along, out);
        pen[i === 0 ? 'moveTo' : 'lineTo'](x, y);
      });
    };
    return [
      circle(disc, disc.radius, { fill: wash, stroke: fill, width: 2 * half }),
      ...batch(ones, { fill: text }, stripe),
    ];
  }
  const bead = (pen: Pen, place: number): void =>
    traceCircle(pen, placeOn(disc, ring, place), size);

  return [
    circle(disc, disc.radius, { fill: wash, stroke: line }),
    ...batch(zeros, { fill: 'card', stroke: line, width: Math.min(1, size / 2.5) }, bead),
    ...batch(ones, { fill: text }, bead),
    ...zeros.flatMap((place) => digitAt(placeOn(disc, ring, place), size, '0', text)),
    ...ones.flatMap((place) => digitAt(placeOn(disc, ring, place), size, '1', 'card')),
  ];
}

/** A bridge leaves the large ring straight out, and bends round it to reach a neighbour that had to move. */
export function bridgeMarks(
  hub: Disc,
  ring: Ring,
  { from, to, ring: other }: Bridge,
  disc: Disc,
): Mark[] {
  const end = placeOn(disc, other, to);
  const first = hub.turn + angleOf(ring, from);
  const turn = shortestTurn(first, direction(hub, end));
  const points = range(25).map((i) =>
    polar(
      hub,
      mix(hub.radius + beadSize(hub, ring), distance(hub, end), i / 24),
      first + turn * easeCubicInOut(i / 24),
    ),
  );
  // A crowd of neighbours are small, and their bridges run close together.
  return lineMarks([points], clamp(disc.radius / 11, 0.5, 2.4));
}

/** Stubs for a small ring's further bridges, which show where the tree goes on. */
export function stubMarks(ring: Ring, disc: Disc, places: number[]): Mark[] {
  const length = Math.min(11, 0.4 * disc.radius + 2) + beadSize(disc, ring) / 2;
  return lineMarks(
    places.map((place) => [0, length].map((beyond) => placeOn(disc, ring, place, beyond))),
    clamp(disc.radius / 16, 0.4, 1.6),
  );
}

export function linkMarks(a: Disc, b: Disc): Mark[] {
  return lineMarks(
    [[polar(a, a.radius, direction(a, b)), polar(b, b.radius, direction(b, a))]],
    2.4,
  );
}

function lineMarks(lines: Point[][], width: number): Mark[] {
  return batch(lines, { stroke: 'swap-line', width }, (pen, points) =>
    points.forEach(({ x, y }, i) => pen[i === 0 ? 'moveTo' : 'lineTo'](x, y)),
  );
}

/** The walk's token, with the bit that it is about to write. */
export function walkerMarks(ring: Ring, disc: Disc, state: Bits): Mark[] {
  const at = placeOn(disc, ring, ring.states.indexOf(state));
  return tokenAt(at, Math.max(7, 1.25 * beadSize(disc, ring)), state[0]);
}
