import { easeCubicInOut, min, minIndex, range, sum } from 'd3';
import { counted } from '../../../core/text/notation.ts';
import type { Bridge, Ring, Surroundings } from '../../../core/walk/surroundings.ts';
import type { Bits } from '../../../core/words/bits.ts';
import {
  clamp,
  direction,
  distance,
  mix,
  polar,
  shortestTurn,
  TURN,
  type Point,
  type Size,
} from '../../../layout/geometry.ts';
import { angleOf, mixDiscs, type Disc, type Discs } from '../../../layout/surroundings-layout.ts';
import {
  collarMarks,
  MOST_SVG_BEADS,
  onScreen,
  tokenMarks,
  type Bead,
} from '../../drawing/beads.ts';
import { beadKey, lineKey, WALK_KEY } from '../../drawing/legend.ts';
import type { Picture } from '../../drawing/picture.ts';
import { ringMarks, type BeadRing } from '../../drawing/ring-marks.ts';
import { batch, KIND_LOOKS, traceLine } from '../../drawing/shapes.ts';
import type { Morph } from '../../drawing/use-morph.ts';

/** A ring where the layout has put it. */
type Placed = Ring & Disc;

/** A finger's radius, in pixels. */
const REACH = 14;

function placeOn(ring: Placed, place: number, beyond = 0): Point {
  return polar(ring, ring.radius + beyond, ring.turn + angleOf(ring, place));
}

function beadRadiusOn({ radius, states }: Placed): number {
  return Math.min(11, 0.4 * radius, (0.35 * TURN * radius) / states.length);
}

function beadRingOf(ring: Placed): BeadRing {
  const { kind, radius, states } = ring;
  const look = KIND_LOOKS[kind];
  const beads = states.map((state, place) => ({ ...placeOn(ring, place), bit: state[0], look }));
  const beadAt = (place: number): Bead => beads[place];
  return {
    centre: ring,
    radius,
    look,
    count: beads.length,
    beadAt,
    beadRadius: beadRadiusOn(ring),
    area: { fill: look.wash },
  };
}

/** A bridge leaves the large ring straight out, and bends round it to reach a neighbour that had to move. */
function bridgeLine(hub: Placed, from: number, end: Point): Point[] {
  const first = hub.turn + angleOf(hub, from);
  const turn = shortestTurn(first, direction(hub, end));
  return range(25).map((i) =>
    polar(hub, mix(hub.radius, distance(hub, end), i / 24), first + turn * easeCubicInOut(i / 24)),
  );
}

export function describeRing({ kind, states }: Ring): string {
  return `${kind} ring of ${counted(states.length, 'state')}`;
}

/** The ring that the walk is on, its neighbours, and the way there. Its moment is the walk's state. */
export function surroundingsPicture(
  { ring, bridges, behind, further }: Surroundings,
  discs: Discs,
  { width, height }: Size,
): Picture<Bits, Bridge> {
  const place = (each: Ring): Placed => ({ ...each, ...discs.get(each.key)! });
  const hub = place(ring);
  const neighbours = bridges.map((bridge) => place(bridge.ring));
  const way = behind.map((each) => place(each.ring));
  const note = `${counted(ring.states.length, 'state')}, ${counted(bridges.length, 'bridge')}`;
  const rings: BeadRing[] = [
    { ...beadRingOf(hub), name: hub.radius > 60 ? `${ring.kind} ring` : undefined, note },
    ...[...neighbours, ...way.slice(1)].map(beadRingOf),
  ];

  // A crowd of neighbours are small, and their bridges run close together.
  const lines = [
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

  return {
    description: `The walk is on a ${describeRing(ring)}, with ${counted(bridges.length, 'bridge')}`,
    isDense: sum(rings, ({ count }) => count) > MOST_SVG_BEADS,
    bounds: { left: -width / 2, right: width / 2, top: -height / 2, bottom: height / 2 },
    margin: 0,
    readableScale: 4,
    legend: [
      ...[...new Set([hub, ...neighbours].map(({ kind }) => kind))].map(beadKey),
      lineKey('swap', { stroke: 'swap-line', width: 2.4 }),
      WALK_KEY,
    ],
    draw(view, state) {
      const size = beadRadiusOn(hub) * view.k;
      const beadAt = (at: number): Bead => onScreen(rings[0].beadAt(at), view);
      const beneath = lines.flatMap(({ all, width }) =>
        batch(all, { stroke: 'swap-line', width: clamp(width * view.k, 0.4, 2.6) }, (pen, line) =>
          traceLine(pen, view, line),
        ),
      );
      const inSight = rings.filter(({ centre, radius }) =>
        view.shows(view.toScreen(centre), 1.5 * radius * view.k),
      );
      return [
        ...ringMarks(inSight, view, { beneath }),
        ...(size < 3
          ? []
          : collarMarks(
              bridges.map(({ from }) => beadAt(from)),
              size,
              'pair',
            )),
        ...tokenMarks(beadAt(ring.states.indexOf(state)), size, state[0]),
      ];
    },
    pick(view, pixel) {
      const gaps = neighbours.map((it) => distance(view.toScreen(it), pixel) - it.radius * view.k);
      return min(gaps)! < REACH ? bridges[minIndex(gaps)] : undefined;
    },
  };
}

/** Only a step to a neighbour has a movement to show, and only if there is time for it. */
export const surroundingsMorph: Morph<{ discs: Discs; milliseconds: number }, Discs> = (
  { discs: to, milliseconds },
  before,
) => {
  const from = before?.shown ?? to;
  const [[hub], [lastHub]] = [to.keys(), from.keys()];
  const glides = hub !== lastHub && from.has(hub) && milliseconds > 100;
  return {
    to,
    glide: glides && { milliseconds, at: (t) => mixDiscs(from, to, easeCubicInOut(t)) },
  };
};
