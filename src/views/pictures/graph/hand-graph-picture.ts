import { easeSinInOut, greatest, range } from 'd3';
import type { Swapped } from '../../../core/edits/by-hand.ts';
import { plainSuccessor } from '../../../core/registers/feedback.ts';
import { counted } from '../../../core/text/notation.ts';
import { conjugate, stateBits, stateValue } from '../../../core/words/bits.ts';
import { mix } from '../../../layout/geometry.ts';
import type { GraphLayout } from '../../../layout/graph/graph-layout.ts';
import type { Morph } from '../../../layout/morph.ts';
import { CUT_OFF, ON_CIRCUIT, type Flawed } from '../../drawing/flaws.ts';
import type { Mark, Shape } from '../../drawing/marks.ts';
import type { Picture } from '../../drawing/picture.ts';
import { batch, traceLine } from '../../drawing/shapes.ts';
import {
  graphFrame,
  linkOn,
  pickOnGraph,
  trackMarks,
  trackWidth,
  vertexCollar,
  type Tracks,
} from './track-marks.ts';

export interface GraphEmphasis {
  /** `pointed` and `suggested` are vertex numbers, not states. */
  pointed?: number;
  suggested?: number;
  cycle?: number;
  flawed?: Flawed;
}

/** Animates each vertex's switch between 0 (not swapped) and 1 (swapped) when a swap is made or taken back. */
export const switchMorph: Morph<Swapped, number[]> = ({ labels, cycles }, before) => {
  const to = range(2 ** (cycles.n - 1)).map((vertex) =>
    Number(labels.includes(stateBits(vertex, cycles.n - 1))),
  );
  const at = (t: number): number[] =>
    to.map((stage, i) => mix(before!.shown[i], stage, easeSinInOut(t)));
  return { to, glide: before?.shown.length === to.length && { milliseconds: 600, at } };
};

/** Swaps by hand on the de Bruijn graph. A click picks a vertex. */
export function handGraphPicture(
  swapped: Swapped,
  layout: GraphLayout,
  stages: number[],
): Picture<GraphEmphasis, number> {
  const { feedback, cycles, labels, rings, ringOf } = swapped;
  const { n } = cycles;
  // With several tracks, highlight the longest that passes through a swapped vertex.
  const joined = greatest(
    labels.flatMap((label) => ['0', '1'].map((bit) => ringOf[stateValue(bit + label)])),
    (ring) => rings[ring].length,
  );

  function isLit({ pointed, cycle }: GraphEmphasis): Tracks['isLit'] {
    if (pointed !== undefined)
      return (state) =>
        [pointed, conjugate(pointed, n)].some((each) => ringOf[each] === ringOf[state]);
    return cycle === undefined ? undefined : (state) => cycles.cycleOfState[state] === cycle;
  }

  return {
    ...graphFrame(layout, feedback.kinds),
    description: `The de Bruijn graph, with ${counted(labels.length, 'swap')} that leave ${counted(rings.length, 'track')}`,
    draw(view, emphasis) {
      const { pointed, suggested, flawed } = emphasis;
      const { cutOff = [], circuit = [] }: Partial<Flawed> = flawed ?? {};
      const isCutOff = (state: number): boolean => cutOff.includes(cycles.cycleOfState[state]);
      const tracks: Tracks = {
        layout,
        cycles,
        plain: plainSuccessor(feedback),
        stageAt: (vertex) => stages[vertex],
        joinedAt: (state) =>
          Number(rings.length === 1 || (ringOf[state] === joined && !isCutOff(state))),
        isDark: (cycle) => feedback.kinds.length === 1 && cycle % 2 === 0,
        isLit: isLit(emphasis),
      };
      const collar = (vertex: number | undefined, paint: Omit<Shape, 'trace'>): Mark[] =>
        vertex === undefined ? [] : [vertexCollar(layout, view, vertex, paint)];
      const band = { ...CUT_OFF, name: 'cut off', width: 4.8 * trackWidth(layout, view) };
      const apart = batch(range(2 ** n).filter(isCutOff), band, (pen, state) =>
        traceLine(pen, view, linkOn(tracks, state)),
      );
      return [
        ...trackMarks(tracks, view, apart),
        ...circuit.flatMap((vertex) => collar(vertex, { ...ON_CIRCUIT, name: 'circuit' })),
        ...collar(suggested, { name: 'suggested', stroke: 'swap-line', dash: [3, 5] }),
        ...collar(pointed, { name: 'selected', stroke: 'ink' }),
      ];
    },
    pick(view, pixel) {
      const target = pickOnGraph(layout, view, pixel);
      return target?.isPair ? target.state : undefined;
    },
  };
}
