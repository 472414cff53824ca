/** A register's cycles with a failing formula's swaps between them: one shortest circuit, and the cycles that are cut off. */

import type { CycleTree } from '../../../core/joining/joining.ts';
import { MAX_SPARE_SWAPS_DRAWN } from '../../../core/limits.ts';
import type { SwapForest } from '../../../core/proof/forest.ts';
import { feedbackOf } from '../../../core/settings/settings.ts';
import { counted } from '../../../core/text/notation.ts';
import { conjugate, stateBits, stateValue } from '../../../core/words/bits.ts';
import { pointOnCurve, type Curve } from '../../../layout/geometry.ts';
import { spareEdge } from '../../../layout/spare-edge.ts';
import type { TreeLayout } from '../../../layout/tree-layout.ts';
import { treeScene, type TreeScene } from '../../../layout/tree-scene.ts';
import { CUT_OFF } from '../../drawing/flaws.ts';
import { cycleKey, lineKey } from '../../drawing/legend.ts';
import type { Mark, Paint, Pen } from '../../drawing/marks.ts';
import type { Moment, Picture } from '../../drawing/picture.ts';
import { batch, circle, traceBox, traceCurve } from '../../drawing/shapes.ts';
import { walkerMarks } from '../../drawing/state-marks.ts';
import { CURRENT } from './edge-marks.ts';
import { nodeMarks } from './node-marks.ts';
import { labelTagMarks } from './tag-marks.ts';
import { framingOf, pickNodeOrEdge, tokenPlace } from './tree-frame.ts';

const SWAP: Paint = { stroke: 'muted', width: 1.4 };
const SPARE: Paint = { stroke: 'faint', width: 1.2, dash: [4, 4] };
const CIRCUIT: Paint = { stroke: 'bad', width: 3.5 };
const BADGE_RADIUS = 9;

export interface NoTreeData extends Omit<CycleTree, 'tree'> {
  forest: Omit<SwapForest, 'children'>;
  layout: TreeLayout;
  cutOff: number[];
}

export type NoTreeMoment = Pick<Moment, 'selection' | 'walk'>;

type Scene = TreeScene<CycleTree>;

/** A label as a number is also the state 0u. */
interface Edge {
  label: number;
  curve: Curve;
}

/** The edges of the trees that are in sight, and the spare swaps. If those are many, only the circuit's and the selected cycle's. */
function edgesIn(
  scene: Scene,
  { cycles, forest }: NoTreeData,
  selected?: number,
): Record<'plain' | 'spare', Edge[]> {
  const { n, cycleOfState } = cycles;
  const { tree, roots, circuit } = forest;
  const isRoot = new Set(roots);
  const circuitJoins = circuit.cycles.map((cycle) => tree.joinOfCycle[cycle]);
  const plain = [...new Set([...scene.joins, ...circuitJoins])]
    .filter((join) => join >= 0 && !isRoot.has(tree.child[join]))
    .map((join) => ({ label: tree.stateInChild[join] % 2 ** (n - 1), curve: scene.edge(join) }));

  const endsOf = (label: number): number[] =>
    [cycleOfState[label], cycleOfState[conjugate(label, n)]].sort((a, b) => a - b);
  const isChildOf = (child: number, parent: number): boolean =>
    !isRoot.has(child) && tree.parent[tree.joinOfCycle[child]] === parent;
  const shown = forest.spare.filter(
    (label, i) =>
      i === 0 ||
      forest.spare.length <= MAX_SPARE_SWAPS_DRAWN ||
      cycleOfState[label] === selected ||
      cycleOfState[conjugate(label, n)] === selected,
  );
  const drawn = new Map<string, number>();
  const spare = Array.from(shown.slice(0, MAX_SPARE_SWAPS_DRAWN), (label) => {
    const [a, b] = endsOf(label);
    const earlier = drawn.get(`${a} ${b}`) ?? Number(isChildOf(a, b) || isChildOf(b, a));
    drawn.set(`${a} ${b}`, earlier + 1);
    return { label, curve: spareEdge(scene, a, b, earlier) };
  });
  return { plain, spare };
}

const trace = (pen: Pen, { curve }: Edge): void => traceCurve(pen, curve);

function cutOffMarks(scene: Scene, cutOff: number[]): Mark[] {
  const { node, view, centre } = scene;
  const margin = scene.isBoxed ? 5 : 3;
  const size = { width: node.width + 2 * margin, height: node.height + 2 * margin };
  // Dots that fall on the same few pixels need only one mark.
  const places = new Map(
    cutOff
      .map(centre)
      .filter((at) => view.shows(at, size.width))
      .map((at) => [`${Math.round(at.x)} ${Math.round(at.y / 3)}`, at]),
  );
  const paint = { name: 'cut off', fill: CUT_OFF.stroke, opacity: 0.4 };
  return batch([...places.values()], paint, (pen, at) =>
    traceBox(pen, at, size, 0.4 * size.height),
  );
}

/** The circuit's swaps are numbered as the caption lists them. */
function badgeMarks(circuit: Edge[]): Mark[] {
  return circuit.flatMap(({ curve }, i): Mark[] => {
    const at = pointOnCurve(curve, 0.5);
    return [
      circle(at, BADGE_RADIUS, { fill: 'bad' }),
      { ...at, text: String(i + 1), size: 11, colour: 'card', weight: 700 },
    ];
  });
}

function selectedMarks(edge: Edge, n: number): Mark[] {
  const { x, y } = pointOnCurve(edge.curve, 0.5);
  return labelTagMarks(stateBits(edge.label, n - 1), { x, y: y - 23 }, 'swap');
}

export function noTreePicture(
  data: NoTreeData,
): Picture<NoTreeMoment, { cycle: number } | { state: number }> {
  const { settings, cycles, forest, layout, cutOff } = data;
  const { n } = cycles;
  const drawn = { settings, cycles, tree: forest.tree };
  const onCircuit = forest.circuit.labels.map(stateValue);
  const framing = framingOf(layout);
  return {
    ...framing,
    // Spare swaps swing out beyond the nodes.
    reach: {
      width: (forest.spare.length > 0 ? 1.4 : 0.7) * layout.node.width,
      height: 1.6 * layout.node.height,
    },
    description: `The formula’s swaps between ${counted(cycles.count, 'cycle')}, with ${onCircuit.length > 0 ? `a circuit of ${counted(onCircuit.length, 'swap')}` : 'no circuit'} and ${counted(cutOff.length, 'cycle')} cut off`,
    legend: [
      ...feedbackOf(settings).kinds.map(cycleKey),
      lineKey('swap', SWAP),
      ...(onCircuit.length > 0 ? [lineKey('circuit', CIRCUIT)] : []),
      ...(forest.spare.length > 1 ? [lineKey('other circuits', SPARE)] : []),
      ...(cutOff.length > 0 ? [lineKey('cut off', { ...CUT_OFF, opacity: 0.4, width: 8 })] : []),
    ],
    draw(view, { selection, walk }) {
      const scene = treeScene(drawn, layout, view);
      const { plain, spare } = edgesIn(scene, data, selection.cycle);
      const all = [...plain, ...spare];
      const circuit = onCircuit.map((label) => all.find((edge) => edge.label === label)!);
      const chosen = all.filter(({ label }) => label === (selection.state ?? NaN) % 2 ** (n - 1));
      const moment = { joins: 0, join: -1, selection: chosen.length > 0 ? {} : selection, walk };
      return [
        ...cutOffMarks(scene, cutOff),
        ...batch(plain, { ...SWAP, width: scene.isBoxed ? SWAP.width : 0.7, name: 'swap' }, trace),
        ...batch(spare, { ...SPARE, name: 'spare' }, trace),
        ...batch(circuit, { ...CIRCUIT, name: 'circuit' }, trace),
        ...batch(chosen, { ...CURRENT, width: 4.5, name: 'selected' }, trace),
        ...nodeMarks(scene, moment),
        ...(scene.isBoxed ? badgeMarks(circuit) : []),
        ...chosen.flatMap((edge) => selectedMarks(edge, n)),
        ...walkerMarks(n, view, moment, (it) => tokenPlace(scene, it)),
      ];
    },
    pick(view, pixel, { selection }) {
      const scene = treeScene(drawn, layout, view);
      return pickNodeOrEdge(scene, pixel, () =>
        Object.values(edgesIn(scene, data, selection.cycle))
          .flat()
          .map(({ label, curve }) => ({ curve, target: { state: label } })),
      );
    },
  };
}
