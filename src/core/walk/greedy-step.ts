import { findRule } from '../rules/catalogue.ts';
import { labelOf, stateValue, type Bit, type Bits } from '../words/bits.ts';
import type { Walk } from './walk.ts';

/** One step of a greedy rule. Positions count from n zeros, and are known only if the whole period is. */
export interface GreedyStep {
  /** Where the greedy algorithm starts. "Used" means used since then, wherever the walk on screen began. */
  start: Bits;
  startAt?: number;
  tried: Bit;
  /** The window that the tried bit makes. */
  window: Bits;
  /** `current`: it is the state itself. `closes`: both windows have been used, and the loop closes at the start. */
  outcome: 'new' | 'used' | 'current' | 'closes';
  usedAt?: number;
}

/** What the greedy algorithm does at this step of the walk. Undefined if the rule is not greedy. */
export function greedyStep(walk: Walk, step: number): GreedyStep | undefined {
  const { n, rule } = walk.settings;
  const { greedy } = findRule(rule);
  if (!greedy) return undefined;
  const [state, next] = [walk.read(step, n), walk.read(step + 1, n)];
  const start = greedy.start(n);
  const tried = greedy.firstTry(state);
  const window = `${labelOf(state)}${tried}`;
  const used = window === state ? 'current' : 'used';
  const outcome = next === start ? 'closes' : next === window ? 'new' : used;
  const positionOf = (bits: Bits): number | undefined =>
    walk.period?.joining.positionOf[stateValue(bits)];
  const usedAt = outcome === 'new' ? undefined : positionOf(window);
  return { start, startAt: positionOf(start), tried, window, outcome, usedAt };
}
