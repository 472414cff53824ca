import { direction, mix, type Curve, type Point, type Size } from './geometry.ts';
import type { TreeLayout } from './tree-layout.ts';

/** Where a ray from a node's centre toward a point leaves the node, taken as a rounded box. */
function rim(centre: Point, toward: Point, node: Size): Point {
  const angle = direction(centre, toward);
  const [dx, dy] = [Math.cos(angle), Math.sin(angle)];
  const reach = ((dx / node.width) ** 4 + (dy / node.height) ** 4) ** -0.25 / 2;
  return { x: centre.x + reach * dx, y: centre.y + reach * dy };
}

/** A longer arc is taller and ends nearer the far side of its target, so that arcs into one node do not cross. */
function arcBetween(from: Point, to: Point, node: Size): Curve {
  const [span, side] = [Math.abs(to.x - from.x), Math.sign(to.x - from.x)];
  const landing = mix(-0.3, 0.08, Math.min(1, span / node.width / 8));
  const [start, end] = [from.x + 0.28 * side * node.width, to.x + side * landing * node.width];
  const top = from.y - node.height / 2;
  const peak = top - 0.55 * node.height - 0.27 * span;
  return [
    { x: start, y: top },
    { x: start, y: peak },
    { x: end, y: peak },
    { x: end, y: top },
  ];
}

/** Between two nodes of one column, the curve bows out to the right of the nodes that it passes. */
function bowBetween(from: Point, to: Point, node: Size): Curve {
  const side = from.x + node.width / 2;
  const reach = side + 0.6 * node.width;
  return [
    { x: side, y: from.y },
    { x: reach, y: from.y },
    { x: reach, y: to.y },
    { x: side, y: to.y },
  ];
}

/** The curve from one node's rim to another's. It keeps to the space between the rows or levels. */
export function edgeBetween(from: Point, to: Point, node: Size, flow: TreeLayout['flow']): Curve {
  if (flow === 'arcs') return arcBetween(from, to, node);
  if (flow === 'across' && from.x === to.x) return bowBetween(from, to, node);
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
  // A short edge is straight. A long one has its sideways lean capped, so that it clears the neighbouring nodes.
  const lean =
    Math.sign(to.x - from.x) * Math.min(Math.abs(to.x - from.x), 1.3 * Math.abs(to.y - from.y));
  const out = { x: from.x + 0.45 * lean, y: mix(from.y, to.y, 0.45) };
  const back = { x: to.x - 0.45 * lean, y: mix(from.y, to.y, 0.55) };
  return [rim(from, out, node), out, back, rim(to, back, node)];
}
