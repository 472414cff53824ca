import { unusedAdjacencies, type Adjacency } from '../../../core/edits/unused-pairs.ts';
import type { Joining } from '../../../core/joining/joining.ts';
import { statesOfCycle } from '../../../core/registers/cycles.ts';
import { feedbackOf } from '../../../core/settings/settings.ts';
import { conjugate } from '../../../core/words/bits.ts';
import { unusedEdge } from '../../../layout/tree-scene.ts';
import { lineKey } from '../../drawing/legend.ts';
import type { Mark, Paint, Pen } from '../../drawing/marks.ts';
import { batch, traceCurve } from '../../drawing/shapes.ts';
import type { Overlay, OverlayEdge } from './overlay.ts';

const UNUSED: Paint = { stroke: 'faint', width: 1, dash: [2, 4], opacity: 0.85 };

function unusedMarks(edges: OverlayEdge[]): Mark[] {
  const trace = (pen: Pen, { curve }: OverlayEdge): void => traceCurve(pen, curve);
  const selected = edges.filter(({ isSelected }) => isSelected);
  return [
    ...batch(edges, edges.length > 100 ? { ...UNUSED, opacity: 0.45 } : UNUSED, trace),
    ...batch(selected, { ...UNUSED, stroke: 'ink', width: 1.4, dash: [2, 5] }, trace),
  ];
}

/** A selected cycle's unused pairs are not drawn if it has more neighbours than this, as they would hide the tree. */
const MOST_OF_ONE_CYCLE = 120;

/** Shows all the unused pairs if `isAll` is true, and otherwise only those of `cycle`. */
export function unusedOverlay(joining: Joining, isAll: boolean, cycle?: number): Overlay {
  const own = (of: number): Adjacency[] =>
    unusedAdjacencies(joining, statesOfCycle(feedbackOf(joining.settings), joining.cycles, of));
  const found = isAll ? unusedAdjacencies(joining) : cycle === undefined ? [] : own(cycle);
  const adjacencies = isAll || found.length <= MOST_OF_ONE_CYCLE ? found : [];
  const { n, cycleOfState } = joining.cycles;
  return {
    legend: adjacencies.length > 0 ? [lineKey('unused pair', UNUSED)] : [],
    draw: (_, edges) => unusedMarks(edges),
    edges: (scene) =>
      adjacencies.map(({ ends, state, unused }) => ({
        count: unused,
        isSelected: ends.includes(cycle ?? -1),
        curve: unusedEdge(scene, ...ends),
        target: {
          state: cycleOfState[conjugate(state, n)] === cycle ? conjugate(state, n) : state,
        },
      })),
  };
}
