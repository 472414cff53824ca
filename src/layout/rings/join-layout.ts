import { pairOf, type Joining } from '../../core/joining/joining.ts';
import { plainSuccessor } from '../../core/registers/feedback.ts';
import { feedbackOf } from '../../core/settings/settings.ts';
import { conjugate } from '../../core/words/bits.ts';
import { polar, TURN, type Point } from '../geometry.ts';
import { arcPoints, bridgePoints, ringCentre } from './link.ts';
import type { Placement } from './placement.ts';
import { GAP_WIDTH, LEAST_RING_RADIUS } from './sizes.ts';

/** A longer ring shows only the beads on either side of the pair. */
const MOST_BEADS = 12;
const ROOM_FOR_BEAD = 30;
const BRIDGE_LENGTH = 40;

/** A ring's states, clockwise from the bridge, so the swapped state is last. `undefined` marks omitted states. */
function statesRound({ cycles, settings }: Joining, swapped: number): (number | undefined)[] {
  const successor = plainSuccessor(feedbackOf(settings));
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

/** The two rings of one join, side by side. Side 0 is the child, and side 1 the parent. */
interface JoinLayout {
  placement: Placement;
  /** By side and place. */
  states: (number | undefined)[][];
  pointAt: (side: number, place: number) => Point;
  /** The line from a place to the next, when the join has got to `stage`. */
  linkFrom: (side: number, place: number, stage: number) => Point[];
}

export function joinLayout(joining: Joining, join: number): JoinLayout {
  const states = pairOf(joining, join).map((swapped) => statesRound(joining, swapped));
  const radius = Float64Array.from(states, ({ length }) =>
    Math.max(LEAST_RING_RADIUS, (length * ROOM_FOR_BEAD + GAP_WIDTH) / TURN),
  );
  const x = radius.map((own, side) => (2 * side - 1) * (own + BRIDGE_LENGTH / 2));
  const placement = { x, y: new Float64Array(2), radius };

  function angleAt(side: number, place: number): number {
    const gap = GAP_WIDTH / radius[side];
    return (side * TURN + gap) / 2 + ((place + 0.5) * (TURN - gap)) / states[side].length;
  }

  return {
    placement,
    states,
    pointAt: (side, place) =>
      polar(ringCentre(placement, side), radius[side], angleAt(side, place)),
    linkFrom(side, place, stage) {
      const from = angleAt(side, place);
      if (place < states[side].length - 1)
        return arcPoints(placement, side, from, angleAt(side, place + 1));
      const angles = { from, home: angleAt(side, 0), across: angleAt(1 - side, 0) };
      return bridgePoints(placement, [side, 1 - side], stage, angles);
    },
  };
}
