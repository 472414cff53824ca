import { pairOf, type Joining } from '../../core/joining/joining.ts';
import { kindOfCycle, type CycleTable } from '../../core/registers/cycles.ts';
import { registerOf } from '../../core/settings/settings.ts';
import type { Bits } from '../../core/words/bits.ts';
import type { Viewport } from '../../layout/camera.ts';
import { distance, type Point } from '../../layout/geometry.ts';
import { BEAD_RADIUS } from '../../layout/rings/sizes.ts';
import type { Colour, Label, Mark, Pen } from './marks.ts';
import type { Frame } from './picture.ts';
import { batch, circle, KIND_LOOKS, traceCircle, traceDot } from './shapes.ts';

/** A bead for each state, showing the state's first bit. Both bead pictures use them. */
export interface Beads {
  joining: Joining;
  /** By state, in the picture's units. */
  centres: Point[];
  /** Whether CCR beads are square, for a picture that has no other way to tell them by shape. */
  isShaped: boolean;
}

interface Bead {
  state: number;
  at: Point;
}

/** A picture with more beads than this goes on a canvas. */
export const MOST_SVG_BEADS = 256;

const SMALLEST_DIGIT_RADIUS = 4.6;

export function beadRadius(view: Viewport): number {
  return Math.max(1.1, BEAD_RADIUS * view.k);
}

export function digitAt(at: Point, radius: number, text: Bits, colour: Colour): Label[] {
  if (radius < SMALLEST_DIGIT_RADIUS) return [];
  return [{ ...at, text, size: 1.35 * radius, colour, mono: true, weight: 600 }];
}

export function beadDigit(
  { cycles }: { cycles: CycleTable },
  state: number,
  at: Point,
  radius: number,
  colour: Colour,
): Label[] {
  return digitAt(at, radius, String(state >>> (cycles.n - 1)), colour);
}

/** The beads in sight. Those of a cycle for which `isFaint` holds are drawn lightly. */
export function beadMarks(
  beads: Beads,
  view: Viewport,
  isFaint: (cycle: number) => boolean,
): Mark[] {
  const { joining, centres, isShaped } = beads;
  const { cycles, settings } = joining;
  const radius = beadRadius(view);
  const faintness = Array.from(cycles.period, (_, cycle) => isFaint(cycle));
  const groups = new Map(
    registerOf(settings).kinds.map((kind) => [kind, { faint: [] as Bead[], strong: [] as Bead[] }]),
  );
  centres.forEach((centre, state) => {
    const at = view.toScreen(centre);
    const cycle = cycles.cycleOfState[state];
    if (view.shows(at, radius))
      groups
        .get(kindOfCycle(cycles, cycle))
        ?.[faintness[cycle] ? 'faint' : 'strong'].push({ state, at });
  });

  return [...groups].flatMap(([kind, { faint, strong }]) => {
    const { fill, line, text } = KIND_LOOKS[kind];
    const trace = (pen: Pen, { at }: Bead): void =>
      traceDot(pen, isShaped ? kind : 'PCR', at, radius);
    if (radius < SMALLEST_DIGIT_RADIUS) {
      return [
        ...batch(faint, { fill: line, opacity: 0.45 }, trace),
        ...batch(strong, { fill: line }, trace),
      ];
    }
    return [
      ...batch(faint, { fill: 'card', stroke: line }, trace),
      ...batch(strong, { fill, stroke: line, width: 1.3 }, trace),
      ...[...faint, ...strong].flatMap(({ state, at }) =>
        beadDigit(joining, state, at, radius, text),
      ),
    ];
  });
}

/** The beads of the current pair, and those of the selected cycle. */
export function highlightMarks({ joining, centres }: Beads, view: Viewport, frame: Frame): Mark[] {
  const { cycles } = joining;
  const { join, selection } = frame;
  const at = (state: number): Point => view.toScreen(centres[state]);
  const radius = Math.max(3.5, 1.12 * beadRadius(view));
  const pair = pairOf(joining, join);
  const cycle = selection.state === undefined ? selection.cycle : undefined;
  const selected = [...centres.keys()].filter((state) => cycles.cycleOfState[state] === cycle);
  const halo = beadRadius(view) + 0.5;
  return [
    ...pair.flatMap((state) => [
      {
        ...circle(at(state), radius, { fill: 'swap-fill', stroke: 'swap-line', width: 2.4 }),
        name: 'pair',
      },
      ...beadDigit(joining, state, at(state), radius, 'swap'),
    ]),
    ...batch(selected, { stroke: 'ink', width: 2.2 }, (pen, state) =>
      traceCircle(pen, at(state), halo),
    ),
  ];
}

/** The walk's token, showing the bit that it is about to write. */
export function tokenMarks(joining: Joining, view: Viewport, frame: Frame, at: Point): Mark[] {
  if (!frame.walk) return [];
  const { state, next, between } = frame.walk;
  const bit = (between < 0.5 ? state : next) >>> (joining.cycles.n - 1);
  return tokenAt(at, Math.max(7, 1.25 * beadRadius(view)), String(bit));
}

export function tokenAt(at: Point, radius: number, bit: Bits): Mark[] {
  return [
    circle(at, radius + 5, { fill: 'good-line', opacity: 0.3 }),
    { ...circle(at, radius, { fill: 'good', stroke: 'card', width: 1.5 }), name: 'token' },
    ...digitAt(at, radius, bit, 'card'),
  ];
}

/** The bead under a pixel, or within `reach` pixels of it. */
export function pickBead(
  { centres }: { centres: Point[] },
  view: Viewport,
  pixel: Point,
  reach = 8,
): { state: number } | undefined {
  const point = view.toWorld(pixel);
  let nearest = Math.max(beadRadius(view) + 4, reach) / view.k;
  let target: { state: number } | undefined;
  centres.forEach((centre, state) => {
    const gap = distance(centre, point);
    if (gap < nearest) [nearest, target] = [gap, { state }];
  });
  return target;
}
