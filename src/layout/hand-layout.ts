import { easeCubicInOut, greatest, least, max, range, sum } from 'd3';
import type { Swapped } from '../core/edits/by-hand.ts';
import {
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
import { BEAD_RADIUS, BEAD_SPACING, LEAST_RING_RADIUS } from './rings/sizes.ts';
import { alongTrack, foldedTrack, ovalTrack, type Track } from './tracks.ts';

/** A bead's position, the direction of the ring there, and the length of the Bézier handles on either side. */
interface BeadPlace extends Point {
  heading: number;
  handle: number;
}

/** The layout of the By hand tab: separate rings, packed in rows. */
export interface HandLayout {
  /** By state. */
  beads: BeadPlace[];
  /** By ring: the free disc inside it, where its name goes. */
  discs: (Point & { radius: number })[];
  bounds: Box;
}

const MARGIN = BEAD_RADIUS + 6;
/** Where there is room, beads stand this far apart, which leaves the arrows between them clear. */
const ROOMY_SPACING = 32;
/** Below this scale beads are hard to click, so closer spacing is tried, which lets them be drawn larger. */
const LEAST_ROOMY_SCALE = 1;
/** Ovals are easier to follow, so long rings are folded only if that makes the beads this many times larger. */
const LEAST_FOLDING_GAIN = 1.1;

/** The rings' indices in layout order, longest first, since rings of similar size fill a row best. */
export function readingOrder(rings: number[][]): number[] {
  return [...rings.keys()].sort((a, b) => rings[b].length - rings[a].length);
}

interface Rows {
  tracks: Track[];
  centres: Point[];
  size: Size;
}

/** Packs the tracks into centred rows no wider than `room`. Each goes in the first row that it fits. */
function inRows(tracks: Track[], room: number): Rows {
  const rows: Size[] = [];
  const places = tracks.map((track) => {
    const [width, height] = [track.width + 2 * MARGIN, track.height + 2 * MARGIN];
    const row =
      rows.find((each) => each.width + width <= room) ?? rows[rows.push({ width: 0, height }) - 1];
    row.width += width;
    row.height = Math.max(row.height, height);
    return { row, x: row.width - width / 2 };
  });
  const heightOf = (some: Size[]): number => sum(some, ({ height }) => height);
  const size = { width: max(rows, ({ width }) => width)!, height: heightOf(rows) };
  const centres = places.map(({ row, x }) => ({
    x: x - row.width / 2,
    y: heightOf(rows.slice(0, rows.indexOf(row))) + (row.height - size.height) / 2,
  }));
  return { tracks, centres, size };
}

/** Finds the packing of rings of these lengths that gives the largest beads in the pane. */
function bestRows(lengths: number[], pane: Size): Rows {
  const scaleOf = ({ size }: Rows): number =>
    Math.min(pane.width / size.width, pane.height / size.height);
  const best = (trackOf: (beads: number, room: number) => Track): Rows =>
    greatest(
      range(100, 2600, 20).map((room) =>
        inRows(
          lengths.map((beads) => trackOf(beads, room)),
          room,
        ),
      ),
      scaleOf,
    )!;
  const aspect = pane.width / pane.height;
  const roomy = best((beads) => ovalTrack(beads, aspect, ROOMY_SPACING));
  if (scaleOf(roomy) >= LEAST_ROOMY_SCALE) return roomy;
  const ovals = best((beads) => ovalTrack(beads, aspect));
  if (scaleOf(ovals) >= LEAST_ROOMY_SCALE) return ovals;
  const folded = best((beads, room) => foldedTrack(beads, room - 2 * MARGIN));
  return scaleOf(folded) > LEAST_FOLDING_GAIN * scaleOf(ovals) ? folded : ovals;
}

/** Lays out the rings to fill a pane. Each ring is rotated so that its beads move least from `before`. */
export function handLayout(rings: number[][], pane: Size, before?: HandLayout): HandLayout {
  const order = readingOrder(rings);
  const { tracks, centres, size } = bestRows(
    order.map((ring) => rings[ring].length),
    pane,
  );
  const beads: BeadPlace[] = [];
  const discs: HandLayout['discs'] = [];
  order.forEach((number, i) => {
    const ring = rings[number];
    const { length } = ring;
    const places = ring.map((_, place) => alongTrack(tracks[i], centres[i], place / length));
    const moved = (turn: number): number =>
      sum(
        ring,
        (state, place) => distance(places[(place + turn) % length], before!.beads[state]) ** 2,
      );
    const turn = before ? least(range(length), moved)! : 0;
    const { radius, width, height } = tracks[i];
    discs[number] = { x: centres[i].x, y: centres[i].y - height / 2 + radius, radius };
    const handle =
      width > 2 * radius
        ? BEAD_SPACING / 3
        : (4 / 3) * Math.tan(TURN / 4 / Math.max(2, length)) * radius;
    ring.forEach((state, place) => (beads[state] = { ...places[(place + turn) % length], handle }));
  });
  const [right, bottom] = [size.width / 2, size.height / 2];

  return { beads, discs, bounds: { left: -right, top: -bottom, right, bottom } };
}

/** Interpolates between two layouts, for t from 0 to 1. The discs are always those of `to`. */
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
  const pieces = from.handle > BEAD_SPACING / 2 ? 32 : 10;
  return parts(pieces).map((t) => pointOnCurve([from, out, back, to], t));
}

/** After a swap, each bead glides to its place in the new rings. */
export const handMorph: Morph<{ swapped: Swapped; pane: Size }, HandLayout> = (
  { swapped, pane },
  before,
) => {
  const isAlike = before?.input.pane === pane && before.shown.beads.length === swapped.next.length;
  const from = isAlike ? before.shown : undefined;
  const to = handLayout(swapped.rings, pane, from);
  return {
    to,
    glide: from && { milliseconds: 900, at: (t) => mixLayouts(from, to, easeCubicInOut(t)) },
  };
};
