import type { CycleTree } from '../core/joining/joining.ts';
import { direction, mixPoints, polar, TURN, type Curve } from './geometry.ts';
import { edgeBetween } from './tree-edges.ts';
import type { TreeScene } from './tree-scene.ts';

/** The curve of a swap that is in no tree. `earlier` counts the edges already drawn between the same two cycles. */
export function spareEdge(
  scene: TreeScene<CycleTree>,
  a: number,
  b: number,
  earlier: number,
): Curve {
  const { node } = scene;
  const [from, to] = [scene.centre(a), scene.centre(b)];
  const step = Math.max(12, 0.8 * node.height);
  if (a === b) {
    const reach = (2 + earlier) * step;
    const [x, rise] = [from.x + node.width / 2, 0.2 * node.height];
    return [
      { x, y: from.y - rise },
      { x: x + reach, y: from.y - 0.6 * reach },
      { x: x + reach, y: from.y + 0.6 * reach },
      { x, y: from.y + rise },
    ];
  }
  // Within one column it swings out to the left, round the nodes between.
  if (from.x === to.x) {
    const x = from.x - node.width / 2;
    const far = x - (1 + earlier) * step - Math.min(0.1 * Math.abs(to.y - from.y), 2 * step);
    return [
      { x, y: from.y },
      { x: far, y: from.y },
      { x: far, y: to.y },
      { x, y: to.y },
    ];
  }
  const curve = edgeBetween(from, to, node, 'across');
  if (earlier === 0) return curve;
  const [start, , , end] = curve;
  const bow = 1.4 * step * Math.ceil(earlier / 2) * (earlier % 2 ? 1 : -1);
  const [out, back] = [0.2, 0.8].map((t) =>
    polar(mixPoints(start, end, t), bow, direction(start, end) + TURN / 4),
  );
  return [start, out, back, end];
}
