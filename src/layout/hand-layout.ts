import { easeCubicInOut, least, max, range, sum } from 'd3';
import type { Swapped } from '../core/edits/by-hand.ts';
import {
  clamp,
  distance,
  mix,
  mixPoints,
  pointOnCurve,
  polar,
  shortestTurn,
  TURN,
  type Box,
  type Point,
  type Size,
} from './geometry.ts';
import type { Morph } from './morph.ts';
import { BEAD_RADIUS, LEAST_RING_RADIUS } from './rings/sizes.ts';

/** A bead, and the curve through it: its direction, and how far a Bézier handle reaches along that. */
export interface BeadPlace extends Point {
  heading: number;
  handle: number;
}

/** Rings that lie apart. */
export interface HandLayout {
  /** By state. */
  beads: BeadPlace[];
  /** By ring. */
  discs: (Point & { radius: number })[];
  bounds: Box;
}

const SPACING = 31;
const MARGIN = BEAD_RADIUS + 9;
/** A longer ring is drawn wide, like a running track, so that its beads stay large. */
const LONGEST_CIRCLE = 20;

interface Track {
  radius: number;
  straight: number;
}

function trackOf(beads: number, aspect: number): Track {
  const length = Math.max(beads * SPACING, TURN * LEAST_RING_RADIUS);
  const stretch = beads > LONGEST_CIRCLE ? clamp(aspect, 1, 2.2) - 1 : 0;
  const radius = length / (TURN + 4 * stretch);
  return { radius, straight: 2 * radius * stretch };
}

/** The place a part t of the way round a track, clockwise from the left end of its top. */
function alongTrack(
  { radius, straight }: Track,
  centre: Point,
  t: number,
): Point & { heading: number } {
  const half = straight + (TURN / 2) * radius;
  const side = t < 0.5 ? 1 : -1;
  const along = (t % 0.5) * 2 * half;
  const turn = Math.max(0, along - straight) / radius;
  return {
    x: centre.x + side * (Math.min(along, straight) - straight / 2 + radius * Math.sin(turn)),
    y: centre.y - side * radius * Math.cos(turn),
    heading: turn + (t < 0.5 ? 0 : TURN / 2),
  };
}

/** The tracks in rows no wider than `room`, each row centred. */
function inRows(tracks: Track[], room: number): { centres: Point[]; size: Size } {
  const widthOf = ({ radius, straight }: Track): number => straight + 2 * (radius + MARGIN);
  const rows: Track[][] = [[]];
  for (const track of tracks) {
    if (sum([...rows.at(-1)!, track], widthOf) > room && rows.at(-1)!.length > 0) rows.push([]);
    rows.at(-1)!.push(track);
  }
  let top = 0;
  const centres = rows.flatMap((row) => {
    const height = 2 * (max(row, ({ radius }) => radius)! + MARGIN);
    let left = -sum(row, widthOf) / 2;
    top += height;
    return row.map((track) => ({
      x: (left += widthOf(track)) - widthOf(track) / 2,
      y: top - height / 2,
    }));
  });
  return {
    centres: centres.map(({ x, y }) => ({ x, y: y - top / 2 })),
    size: { width: max(rows, (row) => sum(row, widthOf))!, height: top },
  };
}

/** Fills a pane of this aspect. Each ring is turned so that its beads move least from `before`. */
export function handLayout(rings: number[][], aspect: number, before?: HandLayout): HandLayout {
  const tracks = rings.map(({ length }) => trackOf(length, aspect));
  const { centres, size } = least(
    range(100, 2600, 25).map((room) => inRows(tracks, room)),
    (rows) => Math.max(rows.size.width / aspect, rows.size.height),
  )!;
  const beads: BeadPlace[] = [];
  rings.forEach((ring, i) => {
    const { length } = ring;
    const places = ring.map((_, place) => alongTrack(tracks[i], centres[i], place / length));
    const moved = (turn: number): number =>
      sum(
        ring,
        (state, place) => distance(places[(place + turn) % length], before!.beads[state]) ** 2,
      );
    const turn = before ? least(range(length), moved)! : 0;
    const { radius, straight } = tracks[i];
    const handle =
      straight > 0 ? SPACING / 3 : (4 / 3) * Math.tan(TURN / 4 / Math.max(2, length)) * radius;
    ring.forEach((state, place) => (beads[state] = { ...places[(place + turn) % length], handle }));
  });
  const [right, bottom] = [size.width / 2, size.height / 2];
  const discs = centres.map((centre, i) => ({ ...centre, radius: tracks[i].radius }));
  return { beads, discs, bounds: { left: -right, top: -bottom, right, bottom } };
}

/** The layout a part t of the way from one to another, with the discs of the second. */
function mixLayouts(from: HandLayout, to: HandLayout, t: number): HandLayout {
  const [right, bottom] = [
    mix(from.bounds.right, to.bounds.right, t),
    mix(from.bounds.bottom, to.bounds.bottom, t),
  ];
  const beads = to.beads.map((bead, state) => {
    const old = from.beads[state];
    const turn = shortestTurn(old.heading, bead.heading);
    return {
      ...mixPoints(old, bead, t),
      heading: old.heading + t * turn,
      handle: mix(old.handle, bead.handle, t),
    };
  });
  return { beads, discs: to.discs, bounds: { left: -right, top: -bottom, right, bottom } };
}

/** The line from one bead to the next. A ring of one bead is a circle. */
export function pointsBetween(from: BeadPlace, to: BeadPlace): Point[] {
  const parts = (count: number): number[] => range(count + 1).map((i) => i / count);
  if (from === to) {
    const centre = polar(from, LEAST_RING_RADIUS, from.heading + TURN / 4);
    return parts(64).map((t) => polar(centre, LEAST_RING_RADIUS, from.heading + TURN * (t - 0.25)));
  }
  const [out, back] = [polar(from, from.handle, from.heading), polar(to, -to.handle, to.heading)];
  const pieces = from.handle > SPACING / 2 ? 32 : 10;
  return parts(pieces).map((t) => pointOnCurve([from, out, back, to], t));
}

/** After a swap, each bead glides to its place in the new rings. */
export const handMorph: Morph<{ swapped: Swapped; aspect: number }, HandLayout> = (
  { swapped, aspect },
  before,
) => {
  const isAlike =
    before?.input.aspect === aspect && before.shown.beads.length === swapped.next.length;
  const from = isAlike ? before.shown : undefined;
  const to = handLayout(swapped.rings, aspect, from);
  return {
    to,
    glide: from && { milliseconds: 900, at: (t) => mixLayouts(from, to, easeCubicInOut(t)) },
  };
};
