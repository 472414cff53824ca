/** The cycles near a state, worked out from the rule's test without building the tree. Only for short cycles. */

import { identifyCycle } from '../registers/cycles.ts';
import type { CycleKind } from '../registers/kinds.ts';
import { feedbackBit, type Feedback } from '../registers/feedback.ts';
import type { Rule } from '../rules/rule.ts';
import { feedbackOf } from '../settings/settings.ts';
import { conjugateOf, labelOf, type Bits } from '../words/bits.ts';
import type { Walk } from './walk.ts';

export interface Ring {
  /** Its least state, which names it. */
  key: Bits;
  kind: CycleKind;
  /** In the register's order, from the least. */
  states: Bits[];
}

/** A swapped pair. `from` is its index in the current ring, and `to` its index in the neighbouring `ring`. */
export interface Bridge {
  from: number;
  to: number;
  ring: Ring;
}

export function ringThrough(feedback: Feedback, state: Bits): Ring {
  const { representative, kind, period } = identifyCycle(feedback, state);
  const n = state.length;
  const loop = feedback.shortCycles!.loopOf(representative).slice(0, period);
  const unrolled = loop.repeat(Math.ceil(n / period) + 1);
  const states = Array.from(loop, (_, place) => unrolled.slice(place, place + n));
  return { key: representative, kind, states };
}

/** The places in a ring whose successor the rule swaps. */
function swappedPlaces(rule: Rule, { states }: Ring): number[] {
  return states.flatMap((state, place) => (rule.swaps(labelOf(state)) ? [place] : []));
}

export function bridgesOf(rule: Rule, ring: Ring): Bridge[] {
  return swappedPlaces(rule, ring).map((from) => {
    const other = conjugateOf(ring.states[from]);
    const beyond = ringThrough(rule.feedback, other);
    return { from, to: beyond.states.indexOf(other), ring: beyond };
  });
}

/** A ring, the neighbours that the rule joins to it, and the rings that the walk came through to reach it. */
export interface Surroundings {
  ring: Ring;
  bridges: Bridge[];
  /** The rings behind, the nearest first, each with the place at which it was left. */
  behind: { ring: Ring; exit: number }[];
  /**
   * For each bridge: the indices in that neighbour of its other bridges. Empty for the ring that the
   * walk came from.
   */
  further: number[][];
}

const RINGS_BEHIND = 4;

export function surroundingsOf(rule: Rule, state: Bits, crossed: Bits[]): Surroundings {
  const ring = ringThrough(rule.feedback, state);
  const behind = crossed
    .slice(-RINGS_BEHIND)
    .reverse()
    .map((exit) => {
      const earlier = ringThrough(rule.feedback, exit);
      return { ring: earlier, exit: earlier.states.indexOf(exit) };
    });
  const bridges = bridgesOf(rule, ring);
  const further = bridges.map(({ ring: other, to }) =>
    other.key === behind[0]?.ring.key ? [] : swappedPlaces(rule, other).filter((at) => at !== to),
  );
  return { ring, bridges, behind, further };
}

/** The stack of crossings after crossing a bridge from `state`. Crossing back over the last bridge pops it. */
export function afterCrossing(crossed: Bits[], state: Bits): Bits[] {
  return crossed.at(-1) === conjugateOf(state) ? crossed.slice(0, -1) : [...crossed, state];
}

/**
 * Returns a function that gives, for any step, the states from which the walk has crossed a bridge and
 * not come back.
 */
export function crossedBy(walk: Walk): (step: number) => Bits[] {
  const { n } = walk.settings;
  const feedback = feedbackOf(walk.settings);
  const ways = [walk.arrival?.crossed ?? []];
  return (step) => {
    for (let at = ways.length - 1; at < step; at++) {
      const state = walk.read(at, n);
      const isSwapped = feedbackBit(feedback, state) !== Number(walk.read(at + n, 1));
      ways.push(isSwapped ? afterCrossing(ways[at], state) : ways[at]);
    }
    return ways[step];
  };
}
