/** Every ring of beads is drawn by this module. The calling picture gives the positions, in its own units. */

import { groups, range } from 'd3';
import type { Notation } from '../../core/text/notation.ts';
import type { Viewport } from '../../layout/camera.ts';
import { alongLine, clamp, direction, polar, TURN, type Point } from '../../layout/geometry.ts';
import { BEAD_RADIUS } from '../../layout/rings/sizes.ts';
import { beadMarks, collarMarks, onScreen, type Bead } from './beads.ts';
import type { Colour, Label, Mark, Paint, Pen } from './marks.ts';
import {
  batch,
  circle,
  traceArrowhead,
  traceCircle,
  traceLine,
  tracePoints,
  type Look,
} from './shapes.ts';

/** A ring that runs clockwise. By default it is a circle of evenly spaced beads. */
export interface BeadRing {
  centre: Point;
  radius: number;
  look: Look;
  /** Written in the middle, if there is room. */
  name?: Notation;
  note?: string;
  /** How many beads to draw. */
  count: number;
  beadAt: (place: number) => Bead;
  beadRadius?: number;
  /** The line from a bead to the next. Its midpoint is cached by array identity, so return the same array each time. */
  linkFrom?: (place: number) => Point[];
  /** Traces the ring's line if `isLine` is true, and otherwise the area inside the ring. */
  trace?: (pen: Pen, isLine?: boolean) => void;
  /** A ring that has been joined to others has a dark line. */
  isJoined?: boolean;
  area?: Paint;
}

/** A swapped state's bead, and the line to its new successor. */
interface SwapLink {
  bead: Bead;
  link: Point[];
}

export const JOINED_AREA: Paint = { fill: 'good-wash' };

/** Thresholds in pixels. Below the first, beads are drawn as stripes; below the second, no arrows fit between them. */
export const SMALLEST_BEAD_RADIUS = 1.25;
const SMALLEST_LINKED_RADIUS = 3.7;
const SMALLEST_ARROWED_RING = 6;
const ARROW_SPACING = 260;

type Arrow = Point & { heading: number };

const middles = new WeakMap<Point[], Arrow>();

function middleOf(link: Point[]): Arrow {
  if (!middles.has(link)) middles.set(link, alongLine(link, 0.5));
  return middles.get(link)!;
}

function onCircle(centre: Point, radius: number, angle: number): Arrow {
  const { x, y } = polar(centre, radius, angle);
  return { x, y, heading: angle + TURN / 4 };
}

function arrowMarks(arrows: Arrow[], view: Viewport, fill: Colour, length: number): Mark[] {
  const shown = arrows.filter((arrow) => view.shows(view.toScreen(arrow), length));
  return batch(shown, { fill, name: 'direction' }, (pen, at) =>
    traceArrowhead(pen, polar(view.toScreen(at), 0.55 * length, at.heading), at.heading, length),
  );
}

/** Turns P_{5} into P5. This is far quicker than parsing, which matters with hundreds of rings per frame. */
const plainName = (name: Notation): string => name.replace(/[_{}]/g, '');
const sizeOf = ({ beadRadius = BEAD_RADIUS }: BeadRing, { k }: Viewport): number => beadRadius * k;
const lineWidth = (size: number): number => clamp(0.23 * size, 1, 3.5);
const arrowLength = (size: number): number => clamp(0.8 * size + 1, 5, 16);
const stripeReach = ({ radius }: BeadRing, { k }: Viewport): number =>
  clamp(0.09 * radius * k, 0.8, 4);

/** An arrowhead between each bead and the next or, with no room for those, a few beside the ring. */
function directionMarks(ring: BeadRing, view: Viewport, colour: Colour): Mark[] {
  const { centre, radius, count, beadAt, linkFrom } = ring;
  const size = sizeOf(ring, view);
  if (count > 0 && size >= SMALLEST_LINKED_RADIUS) {
    const near = range(count).filter((place) => view.shows(view.toScreen(beadAt(place)), 200));
    const arrows = near.map((place) =>
      linkFrom
        ? middleOf(linkFrom(place))
        : onCircle(centre, radius, direction(centre, beadAt(place)) + TURN / count / 2),
    );
    return arrowMarks(arrows, view, colour, arrowLength(size));
  }
  const pixels = radius * view.k;
  if (pixels < SMALLEST_ARROWED_RING) return [];
  const length = clamp(0.3 * pixels, 3.5, 9);
  const aside = count === 0 ? 0 : Math.max(size, stripeReach(ring, view)) + 0.6 * length;
  // A small ring has room inside only for its name, so its arrows go outside.
  const many = Math.ceil((TURN * pixels) / ARROW_SPACING);
  const [middle, track] = [view.toScreen(centre), pixels + (pixels > 24 ? -aside : aside)];
  const angles = range(many).map((i) => TURN * (i / many - 0.25));
  const tail = (angle: number): Mark => ({
    stroke: colour,
    trace: (pen) => pen.arc(middle.x, middle.y, track, angle - (1.8 * length) / track, angle),
  });
  const arrows = angles.map((angle) => onCircle(centre, track / view.k, angle));
  return [...(aside === 0 ? [] : angles.map(tail)), ...arrowMarks(arrows, view, colour, length)];
}

/** The visible beads. If they would be too small, the ring is a pale band with a dark stripe for each 1. */
export function ringBeadMarks(ring: BeadRing, view: Viewport): Mark[] {
  if (ring.count === 0) return [];
  const size = sizeOf(ring, view);
  const beads = range(ring.count)
    .map((place) => onScreen(ring.beadAt(place), view))
    .filter((bead) => view.shows(bead, size + 4));
  if (size >= SMALLEST_BEAD_RADIUS) return beadMarks(beads, size);

  const [centre, pixels] = [view.toScreen(ring.centre), ring.radius * view.k];
  const [reach, half] = [stripeReach(ring, view), TURN / ring.count / 2];
  function traceStripe(pen: Pen, bead: Bead): void {
    const angle = direction(centre, bead);
    const corners = [-reach, reach, reach, -reach].map((out, i) =>
      polar(centre, pixels + out, angle + (i < 2 ? -half : half)),
    );
    tracePoints(pen, corners);
  }
  const ones = beads.filter(({ bit }) => bit === '1');
  return [
    circle(centre, pixels, { stroke: ring.look.fill, width: 2 * reach }),
    ...groups(ones, ({ look }) => look.text).flatMap(([fill, alike]) =>
      batch(alike, { fill }, traceStripe),
    ),
  ];
}

function nameMarks(ring: BeadRing, view: Viewport): Label[] {
  const { name, note, look } = ring;
  const room = ring.radius * view.k - sizeOf(ring, view);
  if (!name || room < 7.5) return [];
  const { x, y } = view.toScreen(ring.centre);
  const fitting = room * Math.min(0.95, 2.6 / plainName(name).length);
  const size = Math.min(fitting, Math.max(11 + 0.07 * room, 10 * view.k), 30);
  if (size < 7.5 || !view.shows({ x, y }, room)) return [];
  const title: Label = { x, y, text: name, size, colour: look.text, weight: 600 };
  if (!note || room < 3.8 * note.length) return [title];
  return [title, { x, y: y + size, text: note, size: 11.5, colour: 'muted' }];
}

/** Draws rings and their swaps. The marks in `beneath` go under the rings' lines and beads. */
export function ringMarks(
  rings: BeadRing[],
  view: Viewport,
  { swaps = [], beneath = [] }: { swaps?: SwapLink[]; beneath?: Mark[] } = {},
): Mark[] {
  const [areas, lines, beads]: Mark[][] = [[], [], []];
  for (const ring of rings) {
    const { centre, radius, area, isJoined, look, name } = ring;
    const trace = ring.trace ?? ((pen) => traceCircle(pen, view.toScreen(centre), radius * view.k));
    // With no beads, only the line's colour shows the ring's kind, so a joined ring keeps that colour.
    const stroke = isJoined && ring.count > 0 ? 'ink' : look.line;
    const width = lineWidth(sizeOf(ring, view)) * (isJoined ? 1 : 0.65);
    if (area) areas.push({ fill: area.fill, opacity: area.opacity, trace });
    const line: Mark = {
      stroke,
      width,
      name: name && plainName(name),
      trace: (pen) => trace(pen, true),
    };
    lines.push(line, ...directionMarks(ring, view, stroke));
    beads.push(...ringBeadMarks(ring, view), ...nameMarks(ring, view));
  }
  const size = BEAD_RADIUS * view.k;
  const links = swaps.map(({ link }) => link);
  const swapLine: Paint = { stroke: 'swap-line', width: Math.max(2.6, 1.7 * lineWidth(size)) };
  const swapped = swaps.map(({ bead }) => onScreen(bead, view));
  return [
    ...areas,
    ...beneath,
    ...lines,
    ...batch(links, swapLine, (pen, link) => traceLine(pen, view, link)),
    ...(size < SMALLEST_LINKED_RADIUS
      ? []
      : arrowMarks(links.map(middleOf), view, 'swap-line', 1.35 * arrowLength(size))),
    ...beads,
    ...collarMarks(swapped, size, 'pair'),
  ];
}
