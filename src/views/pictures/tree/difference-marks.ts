import { joinsToOtherParents } from '../../../core/edits/difference.ts';
import type { Joining } from '../../../core/joining/joining.ts';
import { unusedEdge } from '../../../layout/tree-scene.ts';
import type { Paint } from '../../drawing/marks.ts';
import { batch, traceCurve } from '../../drawing/shapes.ts';
import { arrow } from './edge-marks.ts';
import type { Overlay } from './overlay.ts';

const MOVED: Paint = { stroke: 'swap-line', width: 11, opacity: 0.55 };
const VACATED: Paint = { stroke: 'faint', width: 1.2, dash: [4, 5] };

/** Highlights the arrows whose parent has changed since `before`, and draws their old positions faintly. */
export function movedOverlay(joining: Joining, before: Joining): Overlay {
  const { child, parent } = before.tree;
  const [moved, vacated] = [
    joinsToOtherParents(joining, before),
    joinsToOtherParents(before, joining),
  ];
  return {
    legend: [],
    edges: (scene) =>
      vacated.map((join) => ({
        curve: unusedEdge(scene, child[join], parent[join]),
        target: { cycle: child[join] },
      })),
    draw: (scene, edges) => [
      ...batch(moved, { ...MOVED, name: 'moved' }, (pen, join) =>
        traceCurve(pen, scene.edge(join)),
      ),
      ...edges.flatMap(({ curve }) => arrow(curve, VACATED, scene.isBoxed ? 1 : 0.6, 'vacated')),
    ],
  };
}

/** Highlights the arrows that lead from `cycle` to the root. */
export function pathOverlay({ tree }: Joining, cycle: number): Overlay {
  const joins: number[] = [];
  for (let at = cycle; at !== tree.root; at = tree.parent[tree.joinOfCycle[at]])
    joins.push(tree.joinOfCycle[at]);
  return {
    legend: [],
    edges: () => [],
    draw: (scene) =>
      batch(joins, { ...MOVED, name: 'path' }, (pen, join) => traceCurve(pen, scene.edge(join))),
  };
}

/** Shows the arrow of `cycle` redirected to `target`. If `target` is its child, the two arrows glow as a circuit. */
export function redirectedOverlay({ tree }: Joining, cycle: number, target: number): Overlay {
  const [own, back] = [tree.joinOfCycle[cycle], tree.joinOfCycle[target]];
  return {
    legend: [],
    hides: [own],
    edges: () => [],
    draw(scene) {
      const moved = unusedEdge(scene, cycle, target);
      const circuit = tree.parent[back] === cycle ? [moved, scene.edge(back)] : [];
      return [
        ...batch([scene.edge(own)], VACATED, traceCurve),
        ...batch(circuit, { ...MOVED, name: 'circuit', opacity: 0.3 }, traceCurve),
        ...arrow(moved, { stroke: 'swap-line', width: 2.5 }, 1, 'redirected'),
      ];
    },
  };
}

/** Fades every arrow but those of `joins`. */
export function onlyOverlay(joins: number[]): Overlay {
  const kept = new Set(joins);
  return { legend: [], fades: (join) => !kept.has(join), edges: () => [], draw: () => [] };
}
