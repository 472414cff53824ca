import { pairOf, type Joining } from '../../../core/joining/joining.ts';
import { cycleName, kindOfCycle } from '../../../core/registers/cycles.ts';
import { plainSuccessor } from '../../../core/registers/register.ts';
import { registerOf } from '../../../core/settings/settings.ts';
import { conjugate } from '../../../core/words/bits.ts';
import type { Viewport } from '../../../layout/camera.ts';
import { polar, TURN } from '../../../layout/geometry.ts';
import { mouthOf } from '../../../layout/rings/bridge.ts';
import { arcPoints, bridgePoints, ringCentre } from '../../../layout/rings/link.ts';
import { ringBounds } from '../../../layout/rings/ring-layout.ts';
import { GAP_WIDTH, LEAST_RING_RADIUS } from '../../../layout/rings/sizes.ts';
import { stateBead } from '../../drawing/beads.ts';
import type { Picture } from '../../drawing/picture.ts';
import { ringMarks, type BeadRing } from '../../drawing/ring-marks.ts';
import { KIND_LOOKS } from '../../drawing/shapes.ts';
import { bridgedRing } from './outline.ts';

/** A longer ring shows only the beads on either side of the pair. */
const MOST_BEADS = 12;
const ROOM_FOR_BEAD = 30;
const BRIDGE_LENGTH = 40;

/** Clockwise from the bridge, so the swapped state is last. A hole stands for those left out. */
function statesRound({ cycles, settings }: Joining, swapped: number): (number | undefined)[] {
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

/** The child's ring and the parent's, side by side. Its moment runs from 0, apart, to 1, joined. */
export function joinPicture(joining: Joining, join: number): Picture<number> {
  const { cycles } = joining;
  const pair = pairOf(joining, join);
  const states = pair.map((swapped) => statesRound(joining, swapped));
  const radius = Float64Array.from(states, ({ length }) =>
    Math.max(LEAST_RING_RADIUS, (length * ROOM_FOR_BEAD + GAP_WIDTH) / TURN),
  );
  const x = radius.map((own, side) => (2 * side - 1) * (own + BRIDGE_LENGTH / 2));
  const placement = { x, y: new Float64Array(2), radius };

  function angleAt(side: number, place: number): number {
    const gap = GAP_WIDTH / radius[side];
    return (side * TURN + gap) / 2 + ((place + 0.5) * (TURN - gap)) / states[side].length;
  }

  function ringOf(side: number, view: Viewport, stage: number): BeadRing {
    const [neighbour, cycle] = [1 - side, cycles.cycleOfState[pair[side]]];
    const mouth = mouthOf(placement, side, neighbour, stage);
    const look = KIND_LOOKS[kindOfCycle(cycles, cycle)];
    const { length: count } = states[side];
    return {
      ...bridgedRing(placement, view, side, stage, [{ neighbour, mouth }]),
      look,
      name: cycleName(cycles, cycle),
      count,
      beadAt(place) {
        const at = polar(ringCentre(placement, side), radius[side], angleAt(side, place));
        const state = states[side][place];
        return state === undefined ? { ...at, bit: '…', look } : stateBead(cycles, state, at);
      },
      linkFrom(place) {
        const from = angleAt(side, place);
        if (place < count - 1) return arcPoints(placement, side, from, angleAt(side, place + 1));
        const angles = { from, home: angleAt(side, 0), across: angleAt(neighbour, 0) };
        return bridgePoints(placement, [side, neighbour], stage, angles);
      },
    };
  }

  return {
    description: 'The two cycles as rings, opened at the pair and joined into one curve',
    bounds: ringBounds(placement),
    margin: 0,
    readableScale: 0.46,
    draw(view, stage) {
      const rings = [0, 1].map((side) => ringOf(side, view, stage));
      const swaps = rings.map(({ count, beadAt, linkFrom }) => ({
        bead: beadAt(count - 1),
        link: linkFrom!(count - 1),
      }));
      return ringMarks(rings, view, { swaps });
    },
  };
}
