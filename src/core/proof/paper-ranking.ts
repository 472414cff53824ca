/** The paper's orders, as ranks that can be checked like any other. */

import type { Joining } from '../joining/joining.ts';
import { cyclesInLine, proofOrderOf } from '../joining/proof-order.ts';
import { cycleName, kindOfCycle } from '../registers/cycles.ts';
import type { Settings } from '../settings/settings.ts';
import type { Notation } from '../text/notation.ts';
import { namedRanking, PAPER, type Ranking } from './ranks.ts';

/** The rank in the paper's proof of this rule, or undefined if the paper has none. Its direction is `falls`. */
export function paperRankOf(settings: Settings): string | undefined {
  const order = proofOrderOf(settings);
  return order && (order === 'upsilon' ? PAPER : 'least-state');
}

/** The order of Theorem 10. A group is a CCR cycle and its PCR children. */
function upsilonRanking(joining: Joining): Ranking {
  const { cycles, tree } = joining;
  const levels = new Uint32Array(cycles.count);
  cyclesInLine(joining).forEach((cycle, place) => (levels[cycle] = place));
  const name = (cycle: number): Notation => cycleName(cycles, cycle);
  const leaderOf = (cycle: number): number =>
    kindOfCycle(cycles, cycle) === 'CCR' ? cycle : tree.parent[tree.joinOfCycle[cycle]];
  const byLeastState = namedRanking('least-state', cycles);
  return {
    levels,
    bands: {
      nameOf: (cycle) => (cycle === tree.root ? 'ones' : `${name(leaderOf(cycle))}’s group`),
      meaning:
        'The cycle of ones comes first. Then come the CCR cycles, in the order of their least states, each in a group with its PCR children.',
    },
    compare(earlier, later) {
      if (earlier === tree.root) return 'the cycle of ones is the first of all';
      const leader = leaderOf(earlier);
      if (leader === leaderOf(later)) return 'a CCR cycle is followed by its PCR children';
      return `${name(earlier)} is in ${name(leader)}’s group, and ${byLeastState.compare(leader, leaderOf(later))}`;
    },
  };
}

/** `rank` is PAPER or a name in RANKS. */
export function builtInRanking(rank: string, joining: Joining): Ranking {
  return rank === PAPER ? upsilonRanking(joining) : namedRanking(rank, joining.cycles);
}
