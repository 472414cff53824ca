/** Marks that highlight a state or a cycle in a picture of beads. */

import { least, range } from 'd3';
import type { CycleTable } from '../../core/registers/cycles.ts';
import { conjugate, stateBits } from '../../core/words/bits.ts';
import type { Viewport } from '../../layout/camera.ts';
import { clamp, type Point } from '../../layout/geometry.ts';
import { BEAD_RADIUS } from '../../layout/rings/sizes.ts';
import { collarMarks, MOST_SVG_BEADS, stateBead, tokenMarks } from './beads.ts';
import type { Colour, Mark, Pen } from './marks.ts';
import type { Moment } from './picture.ts';
import { traceBox, traceLine } from './shapes.ts';

const TAG = { size: 12.5, height: 22, advance: 7.6 };

/**
 * A text tag beside a bead. It stays on screen and overlaps the points in `clear` as little as
 * possible. `side` is the preferred side: −1 for above, 1 for below.
 */
export function tagMarks(
  view: Viewport,
  at: Point,
  side: number,
  text: string,
  colour: Colour,
  clear: Point[],
  radius = BEAD_RADIUS * view.k,
): Mark[] {
  const size = { width: TAG.advance * text.length + 14, height: TAG.height };
  const [across, down] = [size.width / 2 + radius, size.height / 2 + radius];
  const ways = [
    [0, side],
    [1, 0],
    [-1, 0],
    [0, -side],
    [1, side],
    [-1, side],
    [1, -side],
    [-1, -side],
  ];
  const places = [11, 11 + 2 * radius, 2].flatMap((gap) =>
    ways.map(([right, below]) => ({
      x: clamp(at.x + right * (across + gap), size.width / 2 + 2, view.width - size.width / 2 - 2),
      y: clamp(at.y + below * (down + gap), size.height / 2 + 2, view.height - size.height / 2 - 2),
    })),
  );
  const covered = ({ x, y }: Point, bead: Point): number =>
    Math.max(0, across - Math.abs(bead.x - x)) * Math.max(0, down - Math.abs(bead.y - y));
  const centre = least(places, (place) =>
    clear.reduce((sum, bead) => sum + covered(place, bead), 0),
  )!;
  return [
    { fill: 'card', stroke: colour, trace: (pen) => traceBox(pen, centre, size, 6) },
    { ...centre, text, size: TAG.size, colour, mono: true, weight: 600 },
  ];
}

/** A frame along `line`, round the beads of one window. It is green for the walk's current state. */
export function windowMarks(view: Viewport, line: Point[], isCurrent: boolean): Mark[] {
  const width = 2.6 * BEAD_RADIUS * view.k + 5;
  // Repeat the first point, since a path with only one point is not drawn.
  const trace = (pen: Pen): void => traceLine(pen, view, [line[0], ...line]);
  return [
    { stroke: isCurrent ? 'good-line' : 'ink', width: width + 3, name: 'window', trace },
    { stroke: isCurrent ? 'good-fill' : 'well', width, trace },
  ];
}

/** The states of a picture, with each one's successor and the line to it, as they are shown now. */
export interface Beadwork {
  cycles: CycleTable;
  centres: Point[];
  next: (state: number) => number;
  linkFrom: (state: number) => Point[];
}

/** The n states whose beads spell out `first`: that state and the n − 1 after it. Each bead shows one bit. */
export function statesSpelling({ cycles, next }: Beadwork, first: number): number[] {
  const states = [first];
  while (states.length < cycles.n) states.push(next(states[states.length - 1]));
  return states;
}

/** Frames the beads that spell a state, and tags it with its bits. `also` adds its conjugate or the walk's token. */
export function spellingMarks(
  beads: Beadwork,
  view: Viewport,
  state: number | undefined,
  also?: 'conjugate' | 'token',
): { beneath: Mark[]; above: Mark[] } {
  if (state === undefined) return { beneath: [], above: [] };
  const { cycles, centres, linkFrom } = beads;
  const radius = BEAD_RADIUS * view.k;
  const pair = [state, conjugate(state, cycles.n)];
  const [own, other] = pair.map((each) => stateBead(cycles, each, view.toScreen(centres[each])));
  const [ownBits, otherBits] = pair.map((each) => stateBits(each, cycles.n));
  const spelling = statesSpelling(beads, state);
  const line = spelling.slice(0, -1).flatMap(linkFrom);
  // With thousands of beads a tag cannot avoid them all, so it avoids only those of the highlighted state.
  const kept =
    centres.length <= MOST_SVG_BEADS
      ? centres
      : [...pair, ...spelling].map((each) => centres[each]);
  const clear = kept.map(view.toScreen);
  const side = also !== 'conjugate' || own.y <= other.y ? -1 : 1;
  return {
    beneath: windowMarks(view, line, also === 'token'),
    above: [
      ...(also === 'token'
        ? tokenMarks(own, radius, own.bit!)
        : collarMarks([own], radius, 'selected')),
      ...(also === 'conjugate'
        ? [
            ...collarMarks([other], radius, 'conjugate'),
            ...tagMarks(view, other, -side, `conjugate ${otherBits}`, 'muted', clear),
          ]
        : []),
      ...tagMarks(view, own, side, `state ${ownBits}`, 'ink', clear),
    ],
  };
}

/** A collar on each bead of a cycle. */
export function selectionMarks(
  { cycles, centres }: Beadwork,
  view: Viewport,
  cycle?: number,
): Mark[] {
  if (cycle === undefined) return [];
  const beads = range(centres.length)
    .filter((state) => cycles.cycleOfState[state] === cycle)
    .map((state) => stateBead(cycles, state, view.toScreen(centres[state])))
    .filter((bead) => view.shows(bead, 100));
  return collarMarks(beads, BEAD_RADIUS * view.k, 'selected');
}

/** The walk's token, part of the way from one state to the next. */
export function walkerMarks(
  n: number,
  view: Viewport,
  { walk }: Moment,
  at: (walk: NonNullable<Moment['walk']>) => Point,
): Mark[] {
  if (!walk) return [];
  const bit = (walk.between < 0.5 ? walk.state : walk.next) >>> (n - 1);
  return tokenMarks(at(walk), BEAD_RADIUS * view.k, String(bit));
}
