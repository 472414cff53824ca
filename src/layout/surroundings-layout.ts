/**
 * One large ring, its neighbours in orbit, and the way here to its left. All is in pixels round the
 * pane's middle, and angles grow clockwise.
 */

import type { Bridge, Ring } from '../core/joining/surroundings.ts';
import {
  clamp,
  direction,
  mix,
  mixPoints,
  polar,
  shortestTurn,
  TURN,
  type Point,
  type Size,
} from './geometry.ts';

export interface Disc extends Point {
  radius: number;
  /** The angle of its first state. */
  turn: number;
}

/** Rings by key. */
export type Discs = Map<string, Disc>;

export interface Around {
  ring: Ring;
  bridges: Bridge[];
  /** The rings behind, the nearest first, each with the place at which it was left. */
  behind: { ring: Ring; exit: number }[];
}

const LEFT = TURN / 2;
/** These are in radii of the large ring. */
const ORBIT = 1.52;
const LARGEST_NEIGHBOUR = 0.3;
const REACH = 1.94;
const MARGIN = 6;

export function angleOf({ states }: Ring, place: number): number {
  return (TURN * place) / states.length;
}

/** Moves increasing angles as little as will keep them `gap` apart, from `least` to `most`. */
export function spreadOut(angles: number[], gap: number, least: number, most: number): number[] {
  const last = angles.length - 1;
  const pushed = angles.map((angle, i) => clamp(angle, least + i * gap, most - (last - i) * gap));
  const pulled = [...pushed];
  for (let i = 1; i <= last; i++) {
    pushed[i] = Math.max(pushed[i], pushed[i - 1] + gap);
    pulled[last - i] = Math.min(pulled[last - i], pulled[last - i + 1] - gap);
  }
  return pushed.map((angle, i) => (angle + pulled[i]) / 2);
}

export function layOutSurroundings(
  { ring, bridges, behind }: Around,
  { width, height }: Size,
): Discs {
  const unit = Math.max(1, (Math.min(width, height) / 2 - MARGIN) / REACH);
  // With no room for a row, the way here bends along the orbit.
  const isWide = width > 5.7 * unit;
  const centre = { x: isWide ? 0.75 * unit : 0, y: 0 };
  const sizeOf = ({ states }: Ring): number => clamp(Math.sqrt(states.length / 20), 0.3, 1);

  const back = bridges.find((bridge) => bridge.ring.key === behind[0]?.ring.key);
  const turn = back ? LEFT - angleOf(ring, back.from) : -angleOf(ring, bridges[0]?.from ?? 0);
  const discs: Discs = new Map([[ring.key, { ...centre, radius: unit * sizeOf(ring), turn }]]);

  behind.forEach(({ ring: earlier, exit }, i) => {
    const bend = LEFT + 0.42 * i;
    const at = isWide
      ? polar(centre, unit * (ORBIT + 0.72 * i - 0.05 * i * i), LEFT)
      : polar(centre, unit * ORBIT, bend);
    const radius = unit * (isWide ? 0.27 - 0.04 * i : 0.24 - 0.03 * i) * sizeOf(earlier);
    const next = discs.get((behind[i - 1]?.ring ?? ring).key)!;
    discs.set(earlier.key, { ...at, radius, turn: direction(at, next) - angleOf(earlier, exit) });
  });

  const others = bridges
    .filter((bridge) => bridge !== back)
    .map((bridge) => ({
      bridge,
      angle: ((turn + angleOf(ring, bridge.from) + 1.5 * TURN) % TURN) - LEFT,
    }))
    .sort((a, b) => a.angle - b.angle);
  const [least, most] = back
    ? [0.3 - LEFT + (isWide ? 0 : 0.4 * (behind.length - 1)), LEFT - 0.3]
    : [-LEFT, LEFT];
  const gap = Math.min(0.5, (most - least) / others.length);
  const angles = spreadOut(
    others.map(({ angle }) => angle),
    gap,
    least + gap / 2,
    most - gap / 2,
  );
  others.forEach(({ bridge }, i) => {
    discs.set(bridge.ring.key, {
      ...polar(centre, unit * ORBIT, angles[i]),
      radius: unit * Math.min(LARGEST_NEIGHBOUR, 0.4 * ORBIT * gap) * sizeOf(bridge.ring),
      turn: angles[i] + LEFT - angleOf(bridge.ring, bridge.to),
    });
  });
  return discs;
}

/** Part way from one layout to the next. A new ring grows out of the one that it is joined to. */
export function mixDiscs(from: Discs, to: Discs, t: number): Discs {
  const [hub] = to.keys();
  return new Map(
    Array.from(to, ([key, end]) => {
      const start = from.get(key) ?? { ...end, ...from.get(hub), radius: 0 };
      return [
        key,
        {
          ...mixPoints(start, end, t),
          radius: mix(start.radius, end.radius, t),
          turn: start.turn + t * shortestTurn(start.turn, end.turn),
        },
      ];
    }),
  );
}
