/** Simulated annealing over exchanges. docs/search.md explains it. */

import { requireTree, type Joining } from '../joining/joining.ts';
import { forEachJoiningPair } from '../registers/adjacency.ts';
import { withSwaps } from '../settings/changes.ts';
import type { Settings } from '../settings/settings.ts';
import { seededWords } from '../words/random.ts';
import { BalanceCost } from './balance-cost.ts';
import { CorrelationCost } from './correlation-cost.ts';
import type { Cost } from './cost.ts';
import { Exchange } from './exchange.ts';
import { boundMet, type Bound, type Goal } from './goals.ts';
import type { SearchStatus } from './report.ts';
import type { SearchRequest } from './request.ts';
import { labelsJoinedAt, Tour } from './tour.ts';

const COSTS: Record<Goal, new (tour: Tour) => Cost> = {
  discrepancy: BalanceCost,
  autocorrelation: CorrelationCost,
};

const FIRST_ROUND_STEPS = 256;

/**
 * The search cools from 1 to 0 in rounds, each twice as long as the last. So it need not know when it
 * will end, and a timed run can be repeated by its steps.
 */
function heatAt(step: number): number {
  let round = FIRST_ROUND_STEPS;
  for (; step > round; round *= 2) step -= round;
  return 1 - step / round;
}

function hasOneTree({ cycles }: Joining): boolean {
  let pairs = 0;
  forEachJoiningPair(cycles, () => void pairs++);
  return pairs === cycles.count - 1;
}

export class TreeSearch {
  readonly status: SearchStatus;
  private readonly tour: Tour;
  private readonly cost: Cost;
  private readonly random: () => number;
  private readonly hasOneTree: boolean;
  private readonly boundAt: (value: number) => Bound | undefined;
  private readonly best: Int32Array;
  private drawn = new Exchange();
  private chosen = new Exchange();

  constructor(
    private readonly start: Joining,
    private readonly request: SearchRequest,
  ) {
    requireTree(start, 'The search');
    this.tour = new Tour(start);
    this.cost = new COSTS[request.goal](this.tour);
    this.random = seededWords(request.seed);
    this.hasOneTree = hasOneTree(start);
    this.boundAt = boundMet(request.goal, start.settings);
    this.best = this.tour.joinedAt.slice();
    const { value } = this.cost;
    this.status = { first: value, value, steps: 0, seconds: 0 };
    this.status.ending = this.ending();
  }

  /** Searches on for this long, or until it ends. */
  run(seconds = Infinity): SearchStatus {
    const { status } = this;
    const [began, before] = [performance.now(), status.seconds];
    while (!status.ending && status.seconds < before + seconds) {
      this.step(++status.steps);
      status.seconds = before + (performance.now() - began) / 1000;
      status.ending = this.ending();
    }
    return status;
  }

  /** The best tree so far. */
  settings(): Settings {
    return withSwaps(this.start.settings, labelsJoinedAt(this.best, this.tour.n));
  }

  private ending(): SearchStatus['ending'] {
    const { status, request } = this;
    const bound = this.boundAt(status.value);
    if (bound) return bound;
    if (this.hasOneTree) return 'only tree';
    return status.steps >= request.steps || status.seconds >= request.seconds ? 'spent' : undefined;
  }

  /** Draws exchanges, and leaves the most promising in `chosen`. False if it found none. */
  private choose(step: number): boolean {
    const { tour, cost } = this;
    const { length } = tour.stateAt;
    let lowest = Infinity;
    for (let draws = 0, left = cost.candidates; draws < length && left > 0; draws++) {
      // The low bits are a state. The leading zeros say how far to climb, which is seldom far.
      const word = this.random();
      if (!tour.propose(word & (length - 1), Math.clz32(word), this.drawn)) continue;
      const estimate = cost.estimate(this.drawn, step);
      if (estimate < Infinity) left--;
      if (estimate >= lowest) continue;
      lowest = estimate;
      [this.drawn, this.chosen] = [this.chosen, this.drawn];
    }
    return lowest < Infinity;
  }

  private step(step: number): void {
    if (!this.choose(step)) return;
    const { tour, cost, chosen, status } = this;
    // Each further rise by the temperature is half as likely to be accepted.
    const allowed = cost.temperature * heatAt(step) * Math.clz32(this.random());
    if (cost.after(chosen) > cost.current * (1 + allowed)) return;
    tour.make(chosen);
    cost.update(chosen);
    if (cost.value >= status.value) return;
    status.value = cost.value;
    this.best.set(tour.joinedAt);
  }
}
