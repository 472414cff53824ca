import { unusedAdjacencies, type Adjacency } from '../../../core/edits/unused-pairs.ts';
import type { Joining } from '../../../core/joining/joining.ts';
import { statesOfCycle } from '../../../core/registers/cycles.ts';
import { registerOf } from '../../../core/settings/settings.ts';
import { conjugate } from '../../../core/words/bits.ts';
import { distance, pointOnCurve } from '../../../layout/geometry.ts';
import { unusedEdge, type TreeScene } from '../../../layout/tree-scene.ts';
import { lineKey } from '../../drawing/legend.ts';
import type { Label, Mark, Paint } from '../../drawing/marks.ts';
import type { Moment } from '../../drawing/picture.ts';
import { batch, traceCurve } from '../../drawing/shapes.ts';
import type { Overlay } from './overlay.ts';

const UNUSED: Paint = { stroke: 'faint', width: 1, dash: [2, 4], opacity: 0.85 };

/** Beyond this many, only the selected cycle's multiplicities are written. */
const MOST_NUMBERED = 70;
const NUMBER_PLACES = [0.5, 0.38, 0.62, 0.27, 0.73, 0.18, 0.82];

/** The conjugate pairs that the rule does not use, with their number where it is more than one. */
function unusedMarks(scene: TreeScene, adjacencies: Adjacency[], moment: Moment): Mark[] {
  const edges = adjacencies.map((each) => ({ ...each, curve: unusedEdge(scene, ...each.ends) }));
  const selected = edges.filter(({ ends }) => ends.includes(moment.selection.cycle ?? -1));
  const several = edges.filter(
    ({ unused, curve }) => unused > 1 && curve.some((point) => scene.view.shows(point, 0)),
  );
  const numbers: Label[] = [];
  for (const { unused, curve } of several.length > MOST_NUMBERED
    ? selected.filter((edge) => several.includes(edge))
    : several) {
    const places = NUMBER_PLACES.map((t) => pointOnCurve(curve, t));
    const at = places.find((place) => numbers.every((other) => distance(place, other) > 20));
    numbers.push({
      ...(at ?? places[0]),
      text: `×${unused}`,
      size: 11,
      colour: 'muted',
      weight: 600,
      halo: true,
    });
  }
  const paint = edges.length > 100 ? { ...UNUSED, opacity: 0.45 } : UNUSED;
  return [
    ...batch(edges, paint, (pen, { curve }) => traceCurve(pen, curve)),
    ...batch(selected, { ...UNUSED, stroke: 'ink', width: 1.4, dash: [2, 5] }, (pen, { curve }) =>
      traceCurve(pen, curve),
    ),
    ...numbers,
  ];
}

/** A cycle with more neighbours than this would hide the tree behind its unused pairs. */
const MOST_OF_ONE_CYCLE = 120;

/** All the unused pairs, or else those of the selected cycle. */
export function unusedOverlay(joining: Joining, isAll: boolean, cycle?: number): Overlay {
  const own = (of: number): Adjacency[] =>
    unusedAdjacencies(joining, statesOfCycle(registerOf(joining.settings), joining.cycles, of));
  const found = isAll ? unusedAdjacencies(joining) : cycle === undefined ? [] : own(cycle);
  const adjacencies = isAll || found.length <= MOST_OF_ONE_CYCLE ? found : [];
  const { n, cycleOfState } = joining.cycles;
  return {
    legend: adjacencies.length > 0 ? [lineKey('unused pair', UNUSED)] : [],
    draw: (scene, moment) => unusedMarks(scene, adjacencies, moment),
    edges: (scene) =>
      adjacencies.map(({ ends, state }) => ({
        curve: unusedEdge(scene, ...ends),
        target: {
          state: cycleOfState[conjugate(state, n)] === cycle ? conjugate(state, n) : state,
        },
      })),
  };
}
