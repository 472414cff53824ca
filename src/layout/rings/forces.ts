import type { Tree } from '../../core/joining/joining.ts';
import { clamp, sweep, TURN } from '../geometry.ts';
import { bearing, distanceTo, nearestAlong, type Placement } from './placement.ts';
import { circumference, type RingGraph } from './ring-graph.ts';
import { BRIDGE_CLEARANCE, RING_CLEARANCE } from './sizes.ts';

/** The rings in motion. Each force adds to the velocities. */
export interface Motion extends Placement {
  vx: Float64Array;
  vy: Float64Array;
  /** How far each ring may move this round without any ring passing through a bridge. */
  freedom: Float64Array;
}

/** Room kept beyond the clearances, since the forces balance at a slight overlap. */
export const SLACK = 12;

// The strengths were tuned together, for small drawings with short bridges at n = 6 to 12.
const SPRING = 0.08;
const STRONGEST_SPRING = 1.3;
const GRAVITY = { across: 0.002, down: 0.012 };
const TORQUE = 0.6;
const WORST_CROWDING = 2.5;
const REPULSION = 0.45;

function nudge({ vx, vy }: Motion, ring: number, dx: number, dy: number, strength: number): void {
  vx[ring] += strength * dx;
  vy[ring] += strength * dy;
}

/** Bridges pull their rings together. */
export function contractBridges(motion: Motion, { child, parent }: Tree, pull: number): void {
  const { x, y, radius } = motion;
  for (let join = 0; join < child.length; join++) {
    const a = child[join];
    const b = parent[join];
    const length = distanceTo(motion, a, b, b);
    const spare = length - (radius[a] + radius[b] + RING_CLEARANCE + SLACK);
    const strength = clamp(SPRING * spare, -1, STRONGEST_SPRING * pull) / length;
    nudge(motion, a, x[b] - x[a], y[b] - y[a], strength);
    nudge(motion, b, x[b] - x[a], y[b] - y[a], -strength);
  }
}

/** Pulls the rings toward the centre, more strongly in y than in x, so that the picture is wide like a screen. */
export function gather(motion: Motion, pull: number): void {
  const { x, y } = motion;
  const strength = pull / Math.sqrt(x.length);
  for (let ring = 0; ring < x.length; ring++)
    nudge(motion, ring, GRAVITY.across * x[ring], GRAVITY.down * y[ring], -strength);
}

function swing(motion: Motion, ring: number, neighbour: number, torque: number): void {
  const dx = motion.x[neighbour] - motion.x[ring];
  const dy = motion.y[neighbour] - motion.y[ring];
  const strength = torque / (dx * dx + dy * dy);
  nudge(motion, neighbour, -dy, dx, strength);
  nudge(motion, ring, -dy, dx, -strength);
}

/** Pushes a ring's bridges apart where the beads between them are crowded. Returns the radius that they need now. */
export function openSectors(motion: Motion, graph: RingGraph, ring: number): number {
  const gaps = graph[ring];
  const perLength = TURN / circumference(gaps);
  let needed = 0;
  let fromAngle = bearing(motion, ring, gaps[0].neighbour);
  for (let i = 0; i < gaps.length; i++) {
    const from = gaps[i].neighbour;
    const to = gaps[(i + 1) % gaps.length].neighbour;
    const toAngle = bearing(motion, ring, to);
    const radius = gaps[i].arc / sweep(fromAngle, toAngle);
    const crowding = Math.min(WORST_CROWDING, radius * perLength);
    // Long bridges need more torque to move as fast, and the shorter one bears the greater force.
    const lever = Math.min(distanceTo(motion, ring, from, from), distanceTo(motion, ring, to, to));
    const torque = TORQUE * lever * crowding * crowding * crowding;
    swing(motion, ring, from, -torque);
    swing(motion, ring, to, torque);
    needed = Math.max(needed, radius);
    fromAngle = toAngle;
  }
  return needed;
}

/** Pushes a ring off a bridge from a to b, or off a ring if a and b are the same. */
export function repel(motion: Motion, ring: number, a: number, b: number): void {
  const { x, y, radius, freedom } = motion;
  const t = a === b ? 0 : nearestAlong(motion, ring, a, b);
  const dx = x[ring] - x[a] - t * (x[b] - x[a]);
  const dy = y[ring] - y[a] - t * (y[b] - y[a]);
  const length = Math.sqrt(dx * dx + dy * dy);
  // If each moves less than half the distance between them, they cannot meet.
  const safe = 0.4 * length;
  if (safe < freedom[ring]) freedom[ring] = safe;
  if (safe < freedom[a]) freedom[a] = safe;
  if (safe < freedom[b]) freedom[b] = safe;

  const clearance = a === b ? radius[a] + RING_CLEARANCE : BRIDGE_CLEARANCE;
  const overlap = radius[ring] + clearance + SLACK - length;
  if (overlap <= 0) return;
  const strength = (REPULSION * overlap) / length;
  nudge(motion, ring, dx, dy, strength);
  nudge(motion, a, dx, dy, (t - 1) * strength);
  nudge(motion, b, dx, dy, -t * strength);
}
