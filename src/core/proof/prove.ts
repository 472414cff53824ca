/** Tries ranks on a rule at each n. What holds at every n tried is evidence for a proof, and not one. */

import { isTree, type Joining } from '../joining/joining.ts';
import { joinCycles } from '../joining/run-rule.ts';
import { cycleName } from '../registers/cycles.ts';
import { formulaSwaps, SeveralCycles } from '../rules/formula.ts';
import { describeFlaws } from '../rules/swap-table.ts';
import { givenBy, type Settings } from '../settings/settings.ts';
import { plainText } from '../text/notation.ts';
import type { Bits } from '../words/bits.ts';
import { neighboursIn, shortestCircuit } from './circuit.ts';
import { lineUp } from './line.ts';
import { builtInRanking } from './paper-ranking.ts';
import { DIRECTIONS, isRankName, PAPER, TYPED, type DirectedRank, type Ranking } from './ranks.ts';
import { evaluateRank, typedRanking } from './typed-rank.ts';

export interface ProofRow {
  n: number;
  /** Those that prove the tree at this n. */
  ranks: DirectedRank[];
  /** If the swaps do not form a tree: the labels of one shortest circuit in order, and the names of the cycles that are cut off. */
  circuit?: Bits[];
  cutOff?: string[];
}

/** A rank as the user gives it is a name, or else an expression, which is known as TYPED. */
export const nameOfRank = (text: string): string => (isRankName(text) ? text : TYPED);

/** The ranks to try: names in RANKS, PAPER or TYPED. `typed` is the expression for the last. */
export interface Candidates {
  names: string[];
  typed?: string;
}

export function rankingOf(joining: Joining, name: string, typed?: string): Ranking {
  if (name !== TYPED) return builtInRanking(name, joining);
  return typedRanking(joining.cycles, evaluateRank({ settings: joining.settings, text: typed! }));
}

/** Undefined if a formula's swaps do not form a tree. */
function treeOf(settings: Settings): Joining | undefined {
  try {
    const joining = joinCycles(settings);
    return isTree(joining) ? joining : undefined;
  } catch (error) {
    if (error instanceof SeveralCycles) return undefined;
    throw error;
  }
}

function rowWithoutTree(settings: Settings): ProofRow {
  const { n, k } = settings;
  const { cycles, labels, closing, cutOff } = describeFlaws(formulaSwaps(n, k, givenBy(settings)));
  return {
    n,
    ranks: [],
    circuit: shortestCircuit(cycles, neighboursIn(cycles, labels), closing).labels,
    cutOff: cutOff.map((cycle) => plainText(cycleName(cycles, cycle))),
  };
}

export const ordersOf = (rank: string): DirectedRank[] =>
  DIRECTIONS.slice(0, rank === PAPER ? 1 : 2).map((direction) => ({ rank, direction }));

export function tryRanks(joining: Joining, { names, typed }: Candidates): ProofRow {
  const ranks = names.flatMap((name) => {
    const ranking = rankingOf(joining, name, typed);
    return ordersOf(name).filter(
      ({ direction }) => lineUp(joining, ranking, direction).breaches.length === 0,
    );
  });
  return { n: joining.cycles.n, ranks };
}

/** Throws if the formula or the typed rank has a fault. */
export function proveAt(settings: Settings, candidates: Candidates): ProofRow {
  const joining = treeOf(settings);
  return joining ? tryRanks(joining, candidates) : rowWithoutTree(settings);
}

export const holdsIn = ({ ranks }: ProofRow, { rank, direction }: DirectedRank): boolean =>
  ranks.some((each) => each.rank === rank && each.direction === direction);

/** The least n at which the order fails, or Infinity. The rows must be sorted by n. */
export const firstFailure = (rows: ProofRow[], order: DirectedRank): number =>
  rows.find((row) => !holdsIn(row, order))?.n ?? Infinity;

/** The orders that hold up to the largest n. If any hold at every n, they are those. */
export function longestLasting(rows: ProofRow[], orders: DirectedRank[]): DirectedRank[] {
  const best = Math.max(...orders.map((order) => firstFailure(rows, order)));
  return orders.filter((order) => firstFailure(rows, order) === best);
}

export const holdingThroughout = (rows: ProofRow[]): DirectedRank[] =>
  rows.at(0)?.ranks.filter((order) => firstFailure(rows, order) === Infinity) ?? [];

/** "at n = 6", "at every n from 4 to 11", or "at n = 4, 6, 8". There must be a row. */
export function whereTried(rows: { n: number }[]): string {
  const [from, to] = [rows[0].n, rows.at(-1)!.n];
  return rows.length > 2 && to - from + 1 === rows.length
    ? `at every n from ${from} to ${to}`
    : `at n = ${rows.map(({ n }) => n).join(', ')}`;
}

export const ONLY_EVIDENCE = 'That is evidence, but not a proof.';
