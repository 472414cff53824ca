import { pairOf, type Joining } from '../../core/joining/joining.ts';
import { cycleName, kindOfCycle } from '../../core/registers/cycles.ts';
import { plainSuccessor } from '../../core/registers/register.ts';
import { registerOf } from '../../core/settings/settings.ts';
import { plainText } from '../../core/text/notation.ts';
import { conjugate } from '../../core/words/bits.ts';
import {
  clamp,
  polar,
  sweep,
  TURN,
  type Box,
  type Curve,
  type Point,
} from '../../layout/geometry.ts';
import { gapHalfAngle, mouthOf, TOUCH } from '../../layout/rings/bridge.ts';
import { BEAD_RADIUS, GAP_WIDTH, LEAST_RING_RADIUS } from '../../layout/rings/sizes.ts';
import type { Mark, Pen } from '../picture/marks.ts';
import { circle, KIND_LOOKS, traceArrowhead } from '../picture/shapes.ts';

/** A longer ring shows only the beads on either side of the pair. */
const MOST_BEADS = 12;
const ROOM_FOR_BEAD = 30;
const BRIDGE_LENGTH = 40;
const LEAST_BOUNDS = { width: 250, height: 128 };

interface Ring {
  cycle: number;
  centre: Point;
  radius: number;
  /** The direction of its gap. */
  facing: number;
  /** Clockwise from the gap, so the swapped state is last. A hole stands for those left out. */
  states: (number | undefined)[];
}

function statesRound({ cycles, settings }: Joining, swapped: number): Ring['states'] {
  const successor = plainSuccessor(registerOf(settings), cycles.n);
  const count = Math.min(MOST_BEADS, cycles.period[cycles.cycleOfState[swapped]]);
  const after = [successor(swapped)];
  while (after.length < count) after.push(successor(after[after.length - 1]));
  if (after.at(-1) === swapped) return after;
  const before = [swapped];
  while (before.length < 4) {
    const candidate = before[0] >>> 1;
    before.unshift(successor(candidate) === before[0] ? candidate : conjugate(candidate, cycles.n));
  }
  return [...after.slice(0, count - 5), undefined, ...before];
}

function beadAngle({ states, radius, facing }: Ring, place: number): number {
  const gap = GAP_WIDTH / radius;
  return facing + gap / 2 + ((place + 0.5) * (TURN - gap)) / states.length;
}

function traceArc(pen: Pen, { centre, radius }: Ring, from: number, to: number): void {
  pen.arc(centre.x, centre.y, radius, from, from + sweep(from, to));
}

function traceCurves(pen: Pen, curves: Curve[]): void {
  pen.lineTo(curves[0][0].x, curves[0][0].y);
  for (const [, b, c, d] of curves) pen.bezierCurveTo(b.x, b.y, c.x, c.y, d.x, d.y);
}

function ringMarks({ cycles }: Joining, ring: Ring): Mark[] {
  const { fill, line, text } = KIND_LOOKS[kindOfCycle(cycles, ring.cycle)];
  const beads = ring.states.flatMap((state, place): Mark[] => {
    const angle = beadAngle(ring, place);
    const at = polar(ring.centre, ring.radius, angle);
    if (state === undefined)
      return [
        circle(at, BEAD_RADIUS, { fill: 'card' }),
        { ...at, text: '…', y: at.y - 3, size: 14, colour: 'muted' },
      ];
    const isSwapped = place === ring.states.length - 1;
    const onward = (angle + beadAngle(ring, place + 1)) / 2 + 4 / ring.radius;
    const tip = polar(ring.centre, ring.radius, onward);
    return [
      ...(isSwapped
        ? []
        : [
            {
              fill: 'ink',
              trace: (pen) => traceArrowhead(pen, tip, onward + TURN / 4 - 4 / ring.radius, 7),
            } satisfies Mark,
          ]),
      circle(
        at,
        BEAD_RADIUS,
        isSwapped
          ? { fill: 'swap-fill', stroke: 'swap-line', width: 2.2 }
          : { fill, stroke: line, width: 1.2 },
      ),
      {
        ...at,
        text: String(state >>> (cycles.n - 1)),
        size: 12,
        colour: isSwapped ? 'swap' : text,
        mono: true,
        weight: 600,
      },
    ];
  });
  const name = cycleName(cycles, ring.cycle);
  const size = Math.min(15, (3 * (ring.radius - BEAD_RADIUS)) / plainText(name).length);
  return [...beads, { ...ring.centre, text: name, size, colour: text, weight: 600 }];
}

/** The child's ring and the parent's, side by side. `stage` runs from 0, apart, to 1, joined. */
export function mergeDrawing(
  joining: Joining,
  join: number,
): { bounds: Box; draw(stage: number): Mark[] } {
  const rings = pairOf(joining, join).map((swapped, side): Ring => {
    const states = statesRound(joining, swapped);
    const radius = Math.max(LEAST_RING_RADIUS, (states.length * ROOM_FOR_BEAD + GAP_WIDTH) / TURN);
    const centre = { x: (side === 0 ? -1 : 1) * (radius + BRIDGE_LENGTH / 2), y: 0 };
    return {
      cycle: joining.cycles.cycleOfState[swapped],
      centre,
      radius,
      facing: (side * TURN) / 2,
      states,
    };
  });
  const placement = {
    x: Float64Array.from(rings, ({ centre }) => centre.x),
    y: new Float64Array(2),
    radius: Float64Array.from(rings, ({ radius }) => radius),
  };
  const middle = rings[1].radius - rings[0].radius;
  const reach = BEAD_RADIUS + 3;
  const half = Math.max(
    LEAST_BOUNDS.width / 2,
    rings[0].radius + rings[1].radius + BRIDGE_LENGTH / 2 + reach,
  );
  const high = Math.max(LEAST_BOUNDS.height / 2, ...rings.map(({ radius }) => radius + reach));

  function draw(stage: number): Mark[] {
    const mouths = [0, 1].map((side) => mouthOf(placement, side, 1 - side, stage));
    const beadOf = (side: number, place: number): number => beadAngle(rings[side], place);

    /** From a swapped state to its successor: its own until the rings touch, and then the other's. */
    function traceLink(pen: Pen, side: number): number {
      const to = stage < TOUCH ? side : 1 - side;
      const [from, into] = [rings[side], rings[to]];
      traceArc(
        pen,
        from,
        beadOf(side, from.states.length - 1),
        from.facing - gapHalfAngle(from.radius),
      );
      traceCurves(pen, [...mouths[side].out, ...mouths[to].back]);
      traceArc(pen, into, into.facing + gapHalfAngle(into.radius), beadOf(to, 0));
      return to;
    }

    const outline =
      (side: number) =>
      (pen: Pen): void => {
        let at = side;
        do {
          at = traceLink(pen, at);
          const last = rings[at].states.length - 1;
          if (last > 0) traceArc(pen, rings[at], beadOf(at, 0), beadOf(at, last));
        } while (at !== side);
      };

    const tint = clamp((stage - TOUCH) / (1 - TOUCH), 0, 1);
    return [
      { fill: 'good-wash', opacity: tint, trace: outline(0) },
      ...(stage < TOUCH ? [0, 1] : [0]).map((side): Mark => ({
        stroke: 'ink',
        width: 1.8,
        name: 'outline',
        trace: outline(side),
      })),
      ...[0, 1].map((side): Mark => ({
        stroke: 'swap-line',
        width: 3,
        trace: (pen) => void traceLink(pen, side),
      })),
      ...rings.flatMap((ring) => ringMarks(joining, ring)),
    ];
  }

  return { bounds: { left: middle - half, right: middle + half, top: -high, bottom: high }, draw };
}
