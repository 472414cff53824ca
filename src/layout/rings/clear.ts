import type { Tree } from '../../core/joining/joining.ts';
import { distanceTo, neededRadius, scale, type Placement } from './placement.ts';
import type { RingGraph } from './ring-graph.ts';
import { BRIDGE_CLEARANCE, RING_CLEARANCE } from './sizes.ts';

/**
 * Gives each ring the radius that its beads need, then spreads the centres just enough to clear
 * every ring of every other and of every bridge. That succeeds for any drawing with no crossings, because
 * spreading lengthens all distances and changes no angle.
 */
export function makeClear(graph: RingGraph, { child, parent }: Tree, placement: Placement): void {
  const { radius } = placement;
  graph.forEach((_, ring) => (radius[ring] = neededRadius(graph, placement, ring)));
  let factor = 1;
  for (let ring = 0; ring < radius.length; ring++) {
    for (let other = 0; other < ring; other++) {
      const needed = radius[ring] + radius[other] + RING_CLEARANCE;
      factor = Math.max(factor, needed / distanceTo(placement, ring, other, other));
    }
    for (let join = 0; join < child.length; join++) {
      if (child[join] === ring || parent[join] === ring) continue;
      const needed = radius[ring] + BRIDGE_CLEARANCE;
      factor = Math.max(factor, needed / distanceTo(placement, ring, child[join], parent[join]));
    }
  }
  scale(placement, factor);
}
