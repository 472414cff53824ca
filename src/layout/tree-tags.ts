/** Finds places for the small labels on a tree's edges. All measures are in pixels. */

import { least, range, sum } from 'd3';
import { distance, pointOnCurve, type Curve, type Point, type Size } from './geometry.ts';
import { boxOnScreen, overlap, type TagBox } from './tags.ts';
import type { TreeScene } from './tree-scene.ts';

/** The positions to try for a label, as fractions of its edge, from the middle outward. */
const PLACES = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82];
/** A label sits on its edge only if the edge is this many times as long. Otherwise it would hide the edge. */
const LEAST_EDGE_TO_LABEL = 2;

function nodesNear(scene: TreeScene, at: Point, reach: number): TagBox[] {
  const { child, root } = scene.joining.tree;
  return [root, ...scene.joins.map((join) => child[join])]
    .map(scene.centre)
    .filter((centre) => distance(centre, at) < reach + scene.node.width)
    .map((centre) => ({ ...centre, ...scene.node }));
}

/** Whether a curve passes through a box. */
function crosses(curve: Curve, box: TagBox): boolean {
  const isBeyond = (axis: 'x' | 'y', reach: number): boolean =>
    curve.every((point) => point[axis] > box[axis] + reach) ||
    curve.every((point) => point[axis] < box[axis] - reach);
  if (isBeyond('x', box.width / 2) || isBeyond('y', box.height / 2)) return false;
  const samples = Math.min(100, Math.ceil(distance(curve[0], curve[3]) / 8));
  return range(samples + 1).some(
    (i) => overlap(box, { ...pointOnCurve(curve, i / samples), width: 0, height: 0 }) > 0,
  );
}

/** A place on the curve that is clear of nodes and other labels, and of other edges too if possible. */
export function tagOnEdge(
  scene: TreeScene,
  curve: Curve,
  size: Size,
  taken: TagBox[],
  edges: Curve[],
): TagBox {
  const cost = (box: TagBox): number =>
    sum([...taken, ...nodesNear(scene, box, size.width)], (other) => overlap(box, other)) +
    edges.filter((edge) => crosses(edge, box)).length;
  const boxes = PLACES.map((t) => ({ ...pointOnCurve(curve, t), ...size }));
  return boxes.find((box) => cost(box) === 0) ?? least(boxes, cost)!;
}

/**
 * The place for a join's label: on its edge, if that is long, or else in the nearest free space.
 * `anchor` is the point of the edge that it belongs to.
 */
export function tagAtJoin(
  scene: TreeScene,
  join: number,
  size: Size,
  taken: TagBox[],
): TagBox & { anchor: Point } {
  const curve = scene.edge(join);
  const [start, , , end] = curve;
  const middle = pointOnCurve(curve, 0.5);
  const isLong =
    Math.max(Math.abs(end.x - start.x) / size.width, Math.abs(end.y - start.y) / size.height) >
    LEAST_EDGE_TO_LABEL;
  const onEdge = (isLong ? PLACES : [])
    .map((t) => pointOnCurve(curve, t))
    .map((at) => ({ ...at, anchor: at }));
  const aside = [0, -1, 1, -2, 2].flatMap((column) =>
    range(-6, 7).map((row) => ({
      x: middle.x + (column * size.width) / 3,
      y: middle.y + row * 0.6 * size.height,
      anchor: middle,
    })),
  );
  const nodes = [...taken, ...nodesNear(scene, middle, 1.5 * size.width)];
  // The label may cover other dots, but not the join's own two cycles or the names beside them.
  const { child, parent } = scene.joining.tree;
  const pairSize = scene.isBoxed ? scene.node : { width: 110, height: 18 };
  const pair = [child[join], parent[join]].map((cycle) => ({
    ...scene.centre(cycle),
    ...pairSize,
  }));
  const boxes = [...onEdge, ...aside].map((place) => ({
    ...boxOnScreen(scene.view, place, size),
    anchor: place.anchor,
  }));
  return least(boxes, (box) => {
    const isOnEdge = box.anchor !== middle;
    const hidden =
      (scene.isBoxed ? 1 : 0.15) * sum(nodes, (node) => overlap(box, node)) +
      20 * sum(pair, (node) => overlap(box, node));
    const hidesEdge = !isOnEdge && crosses(curve, box);
    return hidden + (hidesEdge ? 2000 : 0) + distance(box, middle) * (isOnEdge ? 0.1 : 2);
  })!;
}
