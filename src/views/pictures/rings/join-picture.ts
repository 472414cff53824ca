import { pairOf, type Joining } from '../../../core/joining/joining.ts';
import { cycleName, kindOfCycle } from '../../../core/registers/cycles.ts';
import type { Viewport } from '../../../layout/camera.ts';
import { mouthOf } from '../../../layout/rings/bridge.ts';
import { joinLayout } from '../../../layout/rings/join-layout.ts';
import { ringBounds } from '../../../layout/rings/ring-layout.ts';
import { stateBead } from '../../drawing/beads.ts';
import type { Picture } from '../../drawing/picture.ts';
import { ringMarks, type BeadRing } from '../../drawing/ring-marks.ts';
import { KIND_LOOKS } from '../../drawing/shapes.ts';
import { bridgedRing } from './outline.ts';

/** The child's ring and the parent's, side by side. The picture's moment runs from 0 (apart) to 1 (joined). */
export function joinPicture(joining: Joining, join: number): Picture<number> {
  const { cycles } = joining;
  const pair = pairOf(joining, join);
  const { placement, states, pointAt, linkFrom } = joinLayout(joining, join);

  function ringOf(side: number, view: Viewport, stage: number): BeadRing {
    const [neighbour, cycle] = [1 - side, cycles.cycleOfState[pair[side]]];
    const mouth = mouthOf(placement, side, neighbour, stage);
    const look = KIND_LOOKS[kindOfCycle(cycles, cycle)];

    return {
      ...bridgedRing(placement, view, side, stage, [{ neighbour, mouth }]),
      look,
      name: cycleName(cycles, cycle),
      count: states[side].length,
      beadAt(place) {
        const [at, state] = [pointAt(side, place), states[side][place]];
        return state === undefined ? { ...at, bit: '…', look } : stateBead(cycles, state, at);
      },
      linkFrom: (place) => linkFrom(side, place, stage),
    };
  }

  return {
    description: 'The two cycles as rings, opened at the pair and joined into one curve',
    bounds: ringBounds(placement),
    margin: 0,
    readableScale: 0.46,
    draw(view, stage) {
      const rings = [0, 1].map((side) => ringOf(side, view, stage));
      const swaps = rings.map(({ count, beadAt }, side) => ({
        bead: beadAt(count - 1),
        link: linkFrom(side, count - 1, stage),
      }));
      return ringMarks(rings, view, { swaps });
    },
  };
}
