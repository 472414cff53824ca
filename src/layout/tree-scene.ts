import type { CycleTree, Joining } from '../core/joining/joining.ts';
import type { Viewport } from './camera.ts';
import { clamp, distance, mix, type Curve, type Point, type Size } from './geometry.ts';
import { edgeBetween } from './tree-edges.ts';
import { arrowOf, type TreeLayout } from './tree-layout.ts';

/** A tree's geometry in one viewport, in pixels. */
export interface TreeScene<Of extends CycleTree = Joining> {
  joining: Of;
  layout: TreeLayout;
  view: Viewport;
  /** True if nodes are drawn as boxes with names inside. When zoomed out too far to read those, they are dots. */
  isBoxed: boolean;
  node: Size;
  centre: (cycle: number) => Point;
  edge: (join: number) => Curve;
  /** The joins whose edges are worth drawing: in sight, and not hidden behind a neighbour. */
  joins: number[];
}

const SMALLEST_BOX_SCALE = { across: 0.66, down: 0.36, arcs: 0.3 };
/** Edges that start closer together than this many pixels look like one. */
const GRAIN = 2;

function joinsInSight({ tree }: CycleTree, { x, y, flow }: TreeLayout, view: Viewport): number[] {
  // An arc may be in sight while its ends are not.
  if (flow === 'arcs') return [...tree.child.keys()];
  const margin = 60;
  const least = view.toWorld({ x: -margin, y: -margin });
  const most = view.toWorld({ x: view.width + margin, y: view.height + margin });
  const grain = (GRAIN * (most.y - least.y)) / (view.height + 2 * margin);
  const lastInColumn = new Map<number, number>();
  const joins: number[] = [];
  for (let join = 0; join < tree.child.length; join++) {
    const child = tree.child[join];
    const parent = tree.parent[join];
    if (Math.max(y[child], y[parent]) < least.y || Math.min(y[child], y[parent]) > most.y) continue;
    if (Math.max(x[child], x[parent]) < least.x || Math.min(x[child], x[parent]) > most.x) continue;
    if (Math.abs(y[child] - (lastInColumn.get(x[child]) ?? -Infinity)) < grain) continue;
    lastInColumn.set(x[child], y[child]);
    joins.push(join);
  }
  return joins;
}

export function treeScene<Of extends CycleTree>(
  joining: Of,
  layout: TreeLayout,
  view: Viewport,
): TreeScene<Of> {
  const { tree } = joining;
  const isBoxed = view.k >= SMALLEST_BOX_SCALE[layout.flow];
  const dot = clamp(0.85 * layout.node.height * view.k, 2.2, 11);
  const node = isBoxed
    ? { width: layout.node.width * view.k, height: layout.node.height * view.k }
    : { width: dot, height: dot };
  const centre = (cycle: number): Point =>
    view.toScreen({ x: layout.x[cycle], y: layout.y[cycle] });
  function edge(join: number): Curve {
    const [from, to] = arrowOf(tree, layout, join);
    return edgeBetween(centre(from), centre(to), node, layout.flow);
  }
  return {
    joining,
    layout,
    view,
    isBoxed,
    node,
    centre,
    edge,
    joins: joinsInSight(joining, layout, view),
  };
}

/** The edge of a pair that the rule does not use, between two cycles. */
export function unusedEdge(scene: TreeScene, a: number, b: number): Curve {
  const { tree } = scene.joining;
  const [start, out, back, end] = edgeBetween(
    scene.centre(a),
    scene.centre(b),
    scene.node,
    scene.layout.flow,
  );
  const isParent = (child: number, parent: number): boolean =>
    tree.parent[tree.joinOfCycle[child]] === parent;
  if (!isParent(a, b) && !isParent(b, a)) return [start, out, back, end];
  // The tree already has an edge between these cycles, so curve this one aside to keep both visible.
  const bow = Math.min(22, 0.25 * distance(start, end)) / distance(start, end);
  const aside = (t: number): Curve[0] => ({
    x: mix(start.x, end.x, t) - bow * (end.y - start.y),
    y: mix(start.y, end.y, t) + bow * (end.x - start.x),
  });
  return [start, aside(0.3), aside(0.7), end];
}
