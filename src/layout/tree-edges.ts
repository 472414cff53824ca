import { direction, mix, type Curve, type Point, type Size } from './geometry.ts';
import type { TreeLayout } from './tree-layout.ts';

/** Where a ray from a node's centre toward a point leaves the node, taken as a rounded box. */
function rim(centre: Point, toward: Point, node: Size): Point {
  const angle = direction(centre, toward);
  const [dx, dy] = [Math.cos(angle), Math.sin(angle)];
  const reach = ((dx / node.width) ** 4 + (dy / node.height) ** 4) ** -0.25 / 2;
  return { x: centre.x + reach * dx, y: centre.y + reach * dy };
}

/** The curve from one node's rim to another's. It keeps to the space between the rows or levels. */
export function edgeBetween(from: Point, to: Point, node: Size, flow: TreeLayout['flow']): Curve {
  if (flow === 'across' || from.y === to.y) {
    const side = (Math.sign(to.x - from.x) * node.width) / 2;
    const middle = mix(from.x, to.x, 0.45);
    return [
      { x: from.x + side, y: from.y },
      { x: middle, y: from.y },
      { x: middle, y: to.y },
      { x: to.x - side, y: to.y },
    ];
  }
  // A short edge is straight. A long one leans no further than this, to clear its neighbours.
  const lean =
    Math.sign(to.x - from.x) * Math.min(Math.abs(to.x - from.x), 1.3 * Math.abs(to.y - from.y));
  const out = { x: from.x + 0.45 * lean, y: mix(from.y, to.y, 0.45) };
  const back = { x: to.x - 0.45 * lean, y: mix(from.y, to.y, 0.55) };
  return [rim(from, out, node), out, back, rim(to, back, node)];
}
