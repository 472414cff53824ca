/**
 * Lays out the current ring large in the middle, its neighbours in orbit round it, and the trail of rings already
 * visited to its left. Angles increase clockwise.
 */

import { easeCubicInOut } from 'd3';
import type { Ring, Surroundings } from '../core/walk/surroundings.ts';
import {
  boxRound,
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
import type { Morph } from './morph.ts';

export interface Disc extends Point {
  radius: number;
  /** The angle of its first state. */
  turn: number;
}

/** Rings by key. */
export type Discs = Map<string, Disc>;

const LEFT = TURN / 2;
/** This and LARGEST_NEIGHBOUR are in units of the large ring's radius. */
const ORBIT = 1.62;
const LARGEST_NEIGHBOUR = 0.32;
/** Room round each ring for its beads and stubs, in pixels. */
const MARGIN = 20;
/** The largest radius, as a share of the pane's shorter side. */
const LARGEST_SHARE = 0.34;
const CENTRE = { x: 0, y: 0 };

export function angleOf({ states }: Ring, place: number): number {
  return (TURN * place) / states.length;
}

/** Spreads sorted angles at least `gap` apart, between `least` and `most`, moving them as little as possible. */
function spreadOut(angles: number[], gap: number, least: number, most: number): number[] {
  const last = angles.length - 1;
  const pushed = angles.map((angle, i) => clamp(angle, least + i * gap, most - (last - i) * gap));
  const pulled = [...pushed];
  for (let i = 1; i <= last; i++) {
    pushed[i] = Math.max(pushed[i], pushed[i - 1] + gap);
    pulled[last - i] = Math.min(pulled[last - i], pulled[last - i + 1] - gap);
  }
  return pushed.map((angle, i) => (angle + pulled[i]) / 2);
}

/**
 * Places the rings, in units of the large ring's radius. The trail of visited rings runs straight to the left in a
 * wide pane, and otherwise bends along the orbit.
 */
function arrange({ ring, bridges, behind }: Surroundings, isWide: boolean): Discs {
  const sizeOf = ({ states }: Ring): number => clamp(Math.sqrt(states.length / 20), 0.4, 1);
  const hubRadius = clamp(ring.states.length / 12, 0.1, 1);
  // Round a very short ring, the others come closer.
  const orbit = ORBIT - (bridges.length > 3 || behind.length > 0 ? 0 : 1 - hubRadius);

  const back = bridges.find((bridge) => bridge.ring.key === behind[0]?.ring.key);
  const turn = back ? LEFT - angleOf(ring, back.from) : -angleOf(ring, bridges[0]?.from ?? 0);
  const discs: Discs = new Map([[ring.key, { ...CENTRE, radius: hubRadius, turn }]]);

  behind.forEach(({ ring: earlier, exit }, i) => {
    const bend = LEFT + 0.38 * i;
    const at = isWide
      ? polar(CENTRE, ORBIT + 0.72 * i - 0.05 * i * i, LEFT)
      : polar(CENTRE, ORBIT, bend);
    const radius = (isWide ? 0.27 - 0.04 * i : 0.24 - 0.03 * i) * sizeOf(earlier);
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
    ? [0.3 - LEFT + (isWide ? 0 : 0.38 * (behind.length - 1)), LEFT - 0.3]
    : [-LEFT, LEFT];
  const gap = Math.min(0.8 / orbit, (most - least) / others.length);
  const angles = spreadOut(
    others.map(({ angle }) => angle),
    gap,
    least + gap / 2,
    most - gap / 2,
  );
  others.forEach(({ bridge }, i) => {
    discs.set(bridge.ring.key, {
      ...polar(CENTRE, orbit, angles[i]),
      radius: Math.min(LARGEST_NEIGHBOUR, 0.4 * orbit * gap) * sizeOf(bridge.ring),
      turn: angles[i] + LEFT - angleOf(bridge.ring, bridge.to),
    });
  });
  return discs;
}

/** The discs in pixels, scaled to fit the pane, with the origin at its centre. */
export function layOutSurroundings(around: Surroundings, { width, height }: Size): Discs {
  const discs = arrange(around, width > 1.5 * height);
  const all = [...discs.values()];
  const box = boxRound(all.length, (i) => [all[i], all[i].radius, all[i].radius]);
  const scale = Math.max(
    0,
    Math.min(
      (width - 2 * MARGIN) / (box.right - box.left),
      (height - 2 * MARGIN) / (box.bottom - box.top),
      (LARGEST_SHARE * Math.min(width, height)) / Math.max(...all.map(({ radius }) => radius)),
    ),
  );
  const fit = ({ x, y, radius, turn }: Disc): Disc => ({
    x: scale * (x - (box.left + box.right) / 2),
    y: scale * (y - (box.top + box.bottom) / 2),
    radius: scale * radius,
    turn,
  });
  return new Map(Array.from(discs, ([key, disc]) => [key, fit(disc)]));
}

/** Part way from one layout to the next. A new ring grows out of the one that it is joined to. */
function mixDiscs(from: Discs, to: Discs, t: number): Discs {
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

/** Animates only a move to a ring that is already on screen, and only if the step lasts long enough to see. */
export const surroundingsMorph: Morph<{ discs: Discs; milliseconds: number }, Discs> = (
  { discs: to, milliseconds },
  before,
) => {
  const from = before?.shown ?? to;
  const [[hub], [lastHub]] = [to.keys(), from.keys()];
  const glides = hub !== lastHub && from.has(hub) && milliseconds > 100;
  return {
    to,
    glide: glides && { milliseconds, at: (t) => mixDiscs(from, to, easeCubicInOut(t)) },
  };
};
