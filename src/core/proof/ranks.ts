/** A rank gives each cycle a value by which the cycles can be put in a line. */

import { cycleName, type CycleTable } from '../registers/cycles.ts';
import type { Notation } from '../text/notation.ts';
import { stateBits } from '../words/bits.ts';
import { weightOf } from '../words/packed.ts';

/** What the rank does along a swap, on the way to the first cycle of the line. */
export const DIRECTIONS = ['falls', 'rises'] as const;

export type Direction = (typeof DIRECTIONS)[number];

/** A rank and a direction, which together fix the line. `rank` is a name in RANKS, TYPED or PAPER. */
export interface DirectedRank {
  rank: string;
  direction: Direction;
}

export const TYPED = 'typed';

/** The paper's order for class Υ, which depends on the rule's tree. */
export const PAPER = 'paper';

/** One rank, worked out for the cycles of one register. */
export interface Ranking {
  /** By cycle: a number that is greater for a higher rank, and equal for an equal one. */
  levels: ArrayLike<number>;
  /** The cycle's rank, as it is written under the cycle. */
  textOf?: (cycle: number) => string;
  /** Neighbours in the line that get the same name form a band. `meaning` is a sentence on what they share. */
  bands?: { nameOf: (cycle: number) => Notation; meaning: string };
  /** A clause that compares the ranks of two cycles, which must differ. */
  compare: (earlier: number, later: number) => Notation;
}

interface Rank {
  title: string;
  /** A cycle's rank is the least or the greatest of these values over its states. */
  ofState: (state: number, n: number) => number;
  pick: 'min' | 'max';
  /** Whether the value is a state, and not a count. */
  isState: boolean;
  /** A sentence, if the title needs one. */
  meaning?: string;
}

function reversed(state: number, n: number): number {
  let result = 0;
  for (let i = 0; i < n; i++) result = (result << 1) | ((state >> i) & 1);
  return result;
}

const countRuns = (state: number, n: number): number =>
  1 + weightOf((state ^ (state >> 1)) & ((1 << (n - 1)) - 1));

const itself = (state: number): number => state;
const REVERSED = 'A reversed state is read from its last bit to its first.';

/** If several of these prove a rule, the page shows the first. */
export const RANKS: Record<string, Rank> = {
  'least-state': { title: 'least state', ofState: itself, pick: 'min', isState: true },
  'greatest-state': { title: 'greatest state', ofState: itself, pick: 'max', isState: true },
  'least-reversed-state': {
    title: 'least reversed state',
    ofState: reversed,
    pick: 'min',
    isState: true,
    meaning: REVERSED,
  },
  'greatest-reversed-state': {
    title: 'greatest reversed state',
    ofState: reversed,
    pick: 'max',
    isState: true,
    meaning: REVERSED,
  },
  'fewest-ones': {
    title: 'number of ones',
    ofState: weightOf,
    pick: 'min',
    isState: false,
    meaning: 'The ones are counted in the cycle’s state that has the fewest.',
  },
  'fewest-runs': {
    title: 'number of runs',
    ofState: countRuns,
    pick: 'min',
    isState: false,
    meaning: 'The runs of equal bits are counted in the cycle’s state that has the fewest.',
  },
};

export const RANK_NAMES = Object.keys(RANKS);

/** Any other text is a rank of the user's own. None of the names would run as an expression, so they cannot clash. */
export const isRankName = (text: string): boolean => Object.hasOwn(RANKS, text);

/** A sentence without its full stop, so that the n at which it holds can follow. */
export function claimOf({ rank, direction }: DirectedRank): string {
  if (rank === PAPER) return 'Each swap leads to an earlier cycle in the paper’s order';
  const size = direction === 'falls' ? 'smaller' : 'larger';
  return `Each swap leads to a cycle with a ${size} ${rank === TYPED ? 'rank' : RANKS[rank].title}`;
}

/** "the least state of P₁, 000000, is less than that of C₁, 000001" */
export function comparing(
  cycles: CycleTable,
  title: string,
  levels: Ranking['levels'],
  textOf: (cycle: number) => string,
): Ranking['compare'] {
  const withRank = (cycle: number): Notation => `${cycleName(cycles, cycle)}, \`${textOf(cycle)}\``;
  return (earlier, later) =>
    `the ${title} of ${withRank(earlier)}, is ${levels[earlier] < levels[later] ? 'less' : 'greater'} than that of ${withRank(later)}`;
}

/** A least state starts with its cycle's longest run of zeros, and a greatest state with the longest run of ones. */
function bandsOfRuns(
  cycles: CycleTable,
  pick: Rank['pick'],
  textOf: (cycle: number) => string,
): Ranking['bands'] {
  const [bits, otherBit] = pick === 'min' ? ['zeros', '1'] : ['ones', '0'];
  return {
    meaning: `A longer run of ${bits} gives a ${pick === 'min' ? 'smaller' : 'larger'} rank, so cycles with the same longest run form a band.`,
    nameOf(cycle) {
      const run = textOf(cycle).indexOf(otherBit);
      if (run >= 0) return `run ${run}`;
      return cycles.period[cycle] === 1 ? 'run ∞' : `run ${cycles.n}`;
    },
  };
}

export function namedRanking(name: string, cycles: CycleTable): Ranking {
  const { title, ofState, pick, isState } = RANKS[name];
  const { n, cycleOfState, representative } = cycles;
  const levels = representative.map((state) => ofState(state, n));
  cycleOfState.forEach((cycle, state) => {
    levels[cycle] = Math[pick](levels[cycle], ofState(state, n));
  });
  const textOf = (cycle: number): string =>
    isState ? stateBits(levels[cycle], n) : String(levels[cycle]);
  return {
    levels,
    textOf,
    bands: isState ? bandsOfRuns(cycles, pick, textOf) : undefined,
    compare: comparing(cycles, title, levels, textOf),
  };
}
