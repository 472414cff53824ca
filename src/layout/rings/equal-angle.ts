import { least, range, sum } from 'd3';
import type { Tree } from '../../core/joining/joining.ts';
import { TURN } from '../geometry.ts';
import type { Placement } from './placement.ts';
import { naturalRadius, type RingGraph } from './ring-graph.ts';
import { RING_CLEARANCE } from './sizes.ts';

/**
 * A first drawing with no crossings, by the equal-angle method for unrooted trees: from the most
 * central ring outward, each branch keeps to a wedge in proportion to its size. Rings may overlap.
 */
export function equalAngle(graph: RingGraph, tree: Tree): Placement {
  const count = graph.length;
  const below = new Uint32Array(count).fill(1);
  for (let join = count - 2; join >= 0; join--) below[tree.parent[join]] += below[tree.child[join]];
  const branchSize = (from: number, to: number): number =>
    below[to] < below[from] ? below[to] : count - below[from];

  const x = new Float64Array(count);
  const y = new Float64Array(count);
  const radius = Float64Array.from(graph, naturalRadius);

  function place(ring: number, cameFrom: number, firstAngle: number, wedge: number): void {
    const neighbours = graph[ring].map(({ neighbour }) => neighbour);
    const back = neighbours.indexOf(cameFrom);
    const onward = [...neighbours.slice(back + 1), ...neighbours.slice(0, Math.max(0, back))];
    const total = sum(onward, (next) => branchSize(ring, next));
    let angle = firstAngle;
    for (const next of onward) {
      const share = (wedge * branchSize(ring, next)) / total;
      const middle = angle + share / 2;
      const length = radius[ring] + radius[next] + RING_CLEARANCE;
      x[next] = x[ring] + length * Math.cos(middle);
      y[next] = y[ring] + length * Math.sin(middle);
      // A wedge wider than a half-turn would reach back past its own apex.
      const kept = Math.min(share, 0.45 * TURN);
      place(next, ring, middle - kept / 2, kept);
      angle += share;
    }
  }

  const largestBranch = (ring: number): number =>
    Math.max(...graph[ring].map(({ neighbour }) => branchSize(ring, neighbour)));
  place(least(range(count), largestBranch)!, -1, 0, TURN);
  return { x, y, radius };
}
