import { min, minIndex, sum } from 'd3';
import { counted } from '../../../core/text/notation.ts';
import type { Bridge, Ring, Surroundings } from '../../../core/walk/surroundings.ts';
import type { Bits } from '../../../core/words/bits.ts';
import { clamp, distance, type Size } from '../../../layout/geometry.ts';
import type { Discs } from '../../../layout/surroundings-layout.ts';
import {
  beadRadiusOn,
  bridgeLines,
  placeOn,
  placeRing,
  type PlacedRing,
} from '../../../layout/surroundings-lines.ts';
import {
  collarMarks,
  MOST_SVG_BEADS,
  onScreen,
  tokenMarks,
  type Bead,
} from '../../drawing/beads.ts';
import { beadKey, lineKey, WALK_KEY } from '../../drawing/legend.ts';
import type { Mark } from '../../drawing/marks.ts';
import type { Picture } from '../../drawing/picture.ts';
import { ringMarks, type BeadRing } from '../../drawing/ring-marks.ts';
import { batch, KIND_LOOKS, traceLine } from '../../drawing/shapes.ts';

/** The hit-test tolerance, in pixels: about a fingertip's radius. */
const REACH = 14;

function beadRingOf(ring: PlacedRing): BeadRing {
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

export function describeRing({ kind, states }: Ring): string {
  return `${kind} ring of ${counted(states.length, 'state')}`;
}

/**
 * The ring that the walk is on, its neighbours, and the rings that led there. The picture's moment is
 * the walk's current state.
 */
export function surroundingsPicture(
  around: Surroundings,
  discs: Discs,
  { width, height }: Size,
): Picture<Bits, Bridge> {
  const { ring, bridges, behind } = around;
  const hub = placeRing(ring, discs);
  const [neighbours, way] = [bridges, behind].map((list) =>
    list.map((it) => placeRing(it.ring, discs)),
  );
  const lines = bridgeLines(around, discs);
  const note = `${counted(ring.states.length, 'state')}, ${counted(bridges.length, 'bridge')}`;
  const rings: BeadRing[] = [
    { ...beadRingOf(hub), name: hub.radius > 60 ? `${ring.kind} ring` : undefined, note },
    ...[...neighbours, ...way.slice(1)].map(beadRingOf),
  ];

  return {
    description: `The walk is on a ${describeRing(ring)}, with ${counted(bridges.length, 'bridge')}`,
    isDense: sum(rings, ({ count }) => count) > MOST_SVG_BEADS,
    bounds: { left: -width / 2, right: width / 2, top: -height / 2, bottom: height / 2 },
    margin: 0,
    readableScale: 2,
    legend: [
      ...[...new Set([hub, ...neighbours].map(({ kind }) => kind))].map(beadKey),
      lineKey('swap', { stroke: 'swap-line', width: 2.4 }),
      WALK_KEY,
    ],
    draw(view, state) {
      function collar({ beadAt, beadRadius }: BeadRing, place: number): Mark[] {
        const size = beadRadius! * view.k;
        return size < 3 ? [] : collarMarks([onScreen(beadAt(place), view)], size, 'pair');
      }
      const token = view.toScreen(placeOn(hub, ring.states.indexOf(state)));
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
        ...bridges.flatMap(({ from, to }, i) => [
          ...collar(rings[0], from),
          ...collar(rings[i + 1], to),
        ]),
        ...tokenMarks(token, beadRadiusOn(hub) * view.k, state[0]),
      ];
    },
    pick(view, pixel) {
      const gaps = neighbours.map((it) => distance(view.toScreen(it), pixel) - it.radius * view.k);
      return min(gaps)! < REACH ? bridges[minIndex(gaps)] : undefined;
    },
  };
}
