import type { Swapped } from '../../core/edits/by-hand.ts';
import { cycleName, kindOfCycle } from '../../core/registers/cycles.ts';
import { conjugate, stateBits, stateValue } from '../../core/words/bits.ts';
import type { Viewport } from '../../layout/camera.ts';
import {
  clamp,
  curveUpTo,
  direction,
  polar,
  TURN,
  type Curve,
  type Point,
} from '../../layout/geometry.ts';
import type { HandLayout } from '../../layout/hand-layout.ts';
import { BEAD_RADIUS, LEAST_RING_RADIUS } from '../../layout/rings/sizes.ts';
import { beadDigit, beadRadius } from '../picture/beads.ts';
import type { Label, Mark, Paint } from '../picture/marks.ts';
import { circle, KIND_LOOKS, traceArrowhead, traceCurve, traceDot } from '../picture/shapes.ts';
import { windowMarks } from '../picture/window-marks.ts';

/** What stands out on the board, besides the swaps. */
export interface Emphasis {
  /** The state that is spelt out, and whether its conjugate is marked too. */
  state?: number;
  marksConjugate: boolean;
  /** A state to ring in the colour of a swap. */
  suggested?: number;
  /** A first cycle to outline. */
  cycle?: number;
  /** If given, the beads that are not in it are drawn blank. */
  known?: ReadonlySet<number>;
}

function linkMarks(
  { next, labels, cycles }: Swapped,
  { beads }: HandLayout,
  view: Viewport,
  known?: ReadonlySet<number>,
): Mark[] {
  const swapped = new Set(labels.map(stateValue));
  return beads.flatMap((from, state): Mark[] => {
    const to = beads[next[state]];
    const isKnown = !known || (known.has(state) && known.has(next[state]));
    const paint: Paint = swapped.has(state % 2 ** (cycles.n - 1))
      ? { stroke: 'swap-line', width: 2.8 }
      : { stroke: isKnown ? 'ink' : 'line', width: 1.6 };
    if (to !== from) {
      const curve = [
        from,
        polar(from, from.handle, from.heading),
        polar(to, -to.handle, to.heading),
        to,
      ].map((point) => view.toScreen(point)) as Curve;
      const [, , back, middle] = curveUpTo(curve, 0.5);
      const heading = direction(back, middle);
      const length = Math.min(12, 7 * view.k + 1);
      return [
        { ...paint, trace: (pen) => traceCurve(pen, curve) },
        {
          fill: paint.stroke,
          trace: (pen) => traceArrowhead(pen, polar(middle, length / 2, heading), heading, length),
        },
      ];
    }
    return [
      circle(
        view.toScreen(polar(from, LEAST_RING_RADIUS, from.heading + TURN / 4)),
        LEAST_RING_RADIUS * view.k,
        paint,
      ),
    ];
  });
}

/** Each stay in a first cycle carries that cycle's name: in the middle, if it is the whole ring. */
function nameMarks(
  { rings, cycles }: Swapped,
  { beads, centres }: HandLayout,
  view: Viewport,
  known?: ReadonlySet<number>,
): Label[] {
  const cycleOf = (state: number): number => cycles.cycleOfState[state];
  const name = (at: Point, state: number, size: number): Label => ({
    ...view.toScreen(at),
    text: cycleName(cycles, cycleOf(state)),
    size,
    colour: KIND_LOOKS[kindOfCycle(cycles, cycleOf(state))].text,
    weight: 600,
  });
  return rings.flatMap((ring, i) => {
    if (known && !ring.every((state) => known.has(state))) return [];
    const starts = [...ring.keys()].filter(
      (place) => cycleOf(ring[place]) !== cycleOf(ring.at(place - 1)!),
    );
    if (starts.length === 0) return [name(centres[i], ring[0], clamp(13 * view.k, 8, 24))];
    if (view.k < 0.6 || ring.length < 8) return [];
    return starts.map((start, j) => {
      const state =
        ring[
          Math.floor((start + (starts[j + 1] ?? starts[0] + ring.length) - 1) / 2) % ring.length
        ];
      return name(
        polar(beads[state], BEAD_RADIUS + 12, beads[state].heading + TURN / 4),
        state,
        clamp(10 * view.k, 9, 16),
      );
    });
  });
}

export function boardMarks(
  swapped: Swapped,
  layout: HandLayout,
  view: Viewport,
  emphasis: Emphasis,
  isMoving: boolean,
): Mark[] {
  const { cycles, next } = swapped;
  const { state, marksConjugate, suggested, known } = emphasis;
  const radius = beadRadius(view);
  const at = (each: number): Point => view.toScreen(layout.beads[each]);
  const beads = layout.beads.flatMap((_, each): Mark[] => {
    const cycle = cycles.cycleOfState[each];
    const name = stateBits(each, cycles.n);
    if (known && !known.has(each))
      return [{ ...circle(at(each), radius, { fill: 'card', stroke: 'line' }), name }];
    const kind = kindOfCycle(cycles, cycle);
    const { fill, wash, line, text } = KIND_LOOKS[kind];
    // Where all cycles have one colour, every other one is paler.
    const isPaler = cycles.groups.length === 1 && cycle % 2 === 1;
    const outline: Paint =
      cycle === emphasis.cycle ? { stroke: 'ink', width: 2.4 } : { stroke: line, width: 1.3 };
    return [
      {
        fill: isPaler ? wash : fill,
        ...outline,
        name,
        trace: (pen) => traceDot(pen, kind, at(each), radius),
      },
      ...beadDigit(swapped, each, at(each), radius, text),
    ];
  });
  const pair = suggested === undefined ? [] : [suggested, conjugate(suggested, cycles.n)];
  return [
    ...linkMarks(swapped, layout, view, known),
    ...(isMoving ? [] : nameMarks(swapped, layout, view, known)),
    ...beads,
    ...pair.map((each) => ({
      ...circle(at(each), radius + 5, { stroke: 'swap-line', width: 3 }),
      name: 'suggested',
    })),
    ...(state === undefined || isMoving
      ? []
      : windowMarks(
          { joining: swapped, centres: layout.beads },
          view,
          state,
          (each) => next[each],
          marksConjugate,
        )),
  ];
}
