/**
 * How a bead looks, in every picture. A 1 is filled and a 0 is hollow. Colour and shape show the kind of its
 * cycle. A collar, which is an outline round the bead, marks it as swapped, selected, suggested or a conjugate.
 */

import { minIndex } from 'd3';
import { kindOfCycle, type CycleTable } from '../../core/registers/cycles.ts';
import type { Bits } from '../../core/words/bits.ts';
import type { Viewport } from '../../layout/camera.ts';
import { clamp, distance, type Point } from '../../layout/geometry.ts';
import { BEAD_RADIUS } from '../../layout/rings/sizes.ts';
import type { Mark, Paint, Pen } from './marks.ts';
import { batch, circle, KIND_LOOKS, PLAIN_LOOK, traceDot, type Look } from './shapes.ts';

export interface Bead extends Point {
  /** A bead with no bit is drawn blank. The value '…' stands for beads that are left out. */
  bit?: Bits;
  look: Look;
  /** A named bead gets its own SVG element, instead of being batched with others. */
  name?: string;
}

/** A picture with more beads than this goes on a canvas. */
export const MOST_SVG_BEADS = 256;

/** These radii are in pixels. */
const SMALLEST_DIGIT_RADIUS = 4.6;
const SMALLEST_OUTLINED_RADIUS = 2;
const SMALLEST_COLLAR_RADIUS = 2.5;

const WALK_LOOK: Look = { ...PLAIN_LOOK, text: 'good', line: 'good' };

/** `gap` separates a dark collar from a filled bead. It is a multiple of the collar's stroke width. */
const COLLARS = {
  pair: { stroke: 'swap-line', gap: 0 },
  selected: { stroke: 'ink', gap: 0.7 },
  suggested: { stroke: 'swap-line', gap: 1, dash: [3, 5] },
  conjugate: { stroke: 'ink', gap: 1, dash: [3, 5] },
} satisfies Record<string, Paint & { gap: number }>;

/** The bead of a state shows its first bit. */
export function stateBead(cycles: CycleTable, state: number, { x, y }: Point): Bead {
  const look = KIND_LOOKS[kindOfCycle(cycles, cycles.cycleOfState[state])];
  return { x, y, bit: state >>> (cycles.n - 1) ? '1' : '0', look };
}

export function onScreen(bead: Bead, view: Viewport): Bead {
  const { x, y } = view.toScreen(bead);
  return { x, y, bit: bead.bit, look: bead.look, name: bead.name };
}

function paintOf({ bit, look }: Bead, radius: number): Paint {
  if (bit === '1') return { fill: look.text };
  if (bit !== '0') return { fill: 'card', stroke: bit ? 'line' : look.line };
  if (radius < SMALLEST_OUTLINED_RADIUS) return { fill: look.line, opacity: 0.4 };
  return { fill: 'card', stroke: look.line, width: clamp(radius / 8, 0.7, 2) };
}

/** Draws beads. Their positions and `radius` are in pixels. */
export function beadMarks(beads: Bead[], radius: number): Mark[] {
  const trace = (pen: Pen, bead: Bead): void => traceDot(pen, bead.look, bead, radius);
  const marks: Mark[] = [];
  for (let rest = beads; rest.length > 0;) {
    const [first] = rest;
    const isAlike = ({ bit, look, name }: Bead): boolean =>
      bit === first.bit && look === first.look && name === first.name;
    marks.push(
      ...batch(rest.filter(isAlike), { name: first.name, ...paintOf(first, radius) }, trace),
    );
    rest = rest.filter((bead) => !isAlike(bead));
  }
  for (const { x, y, bit: text, look } of radius < SMALLEST_DIGIT_RADIUS ? [] : beads) {
    const colour = text === '1' ? 'card' : look.text;
    if (text) marks.push({ x, y, text, size: 1.35 * radius, colour, mono: true, weight: 600 });
  }
  return marks;
}

export function collarMarks(beads: Bead[], radius: number, name: keyof typeof COLLARS): Mark[] {
  const { gap, ...paint } = COLLARS[name];
  const width = clamp((paint.stroke === 'ink' ? 0.2 : 0.3) * radius, 1.5, 5);
  const reach = Math.max(SMALLEST_COLLAR_RADIUS, radius) + (gap + 0.5) * width;
  return beads.map((bead) => ({
    ...paint,
    name,
    width,
    trace: (pen) => traceDot(pen, bead.look, bead, reach),
  }));
}

/**
 * The token that marks the walk's current state, showing the bit about to be written. `radius` is that
 * of an ordinary bead.
 */
export function tokenMarks({ x, y }: Point, radius: number, bit: Bits): Mark[] {
  const own = Math.max(7, 1.15 * radius);
  return [
    circle({ x, y }, 1.2 * own + 4, { fill: 'good-line', opacity: 0.4 }),
    ...beadMarks([{ x, y, bit, look: WALK_LOOK, name: 'token' }], own),
  ];
}

/** The state whose bead is under a pixel, or within `reach` pixels of it. */
export function pickBead(
  centres: Point[],
  view: Viewport,
  pixel: Point,
  reach = 8,
): number | undefined {
  const point = view.toWorld(pixel);
  const state = minIndex(centres, (centre) => distance(centre, point));
  const gap = distance(centres[state], point) * view.k;
  return gap < Math.max(BEAD_RADIUS * view.k + 4, reach) ? state : undefined;
}
