import { PRR } from '../../registers/named.ts';
import { allZeros, runLengths, type Bits } from '../../words/bits.ts';
import { NO_PARAMETER } from '../parameters/none.ts';
import type { RuleDefinition } from '../rule.ts';
import { isSmallestRotation, periodOfRuns, quickRunTest, runTest } from './run-rules.ts';

/** A special state starts with 10, and its run lengths are 1 x^j y, with j odd and y > x. */
function isSpecial(w: Bits): boolean {
  if (!w.startsWith('10') || !w.endsWith('11')) return false;
  const [, ...middle] = runLengths(w);
  const last = middle.pop()!;
  return middle.every((run) => run === middle[0]) && last > middle[0];
}

function isRepresentative(w: Bits): boolean {
  const runs = runLengths(w.slice(1));
  if (runs.length === 1) return true;
  if (w[0] === w[1] || !isSmallestRotation(runs)) return false;
  return (
    w[0] === '0' ||
    (w.endsWith('1') && (periodOfRuns(runs) % 2 === 0 || periodOfRuns(runs) === runs.length))
  );
}

/** The length of the label's first run. */
function stepsAhead(w: Bits): number {
  let length = 1;
  while (w[length + 1] === w[1]) length++;
  return length;
}

const test = runTest({
  isSpecial,
  opensWell: (w) => w[0] !== w[1],
  badOpening: 'its first two bits are equal',
  stepsAhead,
  isRepresentative,
});

export const preferOpposite: RuleDefinition = {
  id: 'prefer-opposite',
  symbol: 'Prefer-opposite',
  gist: 'changes the last bit when it can',
  credit: 'Sala, Sawada and Alhakim, arXiv 2010.07960',
  register: PRR,
  parameter: NO_PARAMETER,
  cases: ['0 u or 1 u is special', 'S is a representative, and is not special'],
  terms: [
    'To find S, take whichever of 0 u and 1 u starts with two different bits. Then step the register, with no swaps, once for each bit of u’s first run.',
    'A state is a representative if its last n − 1 bits are all equal. Otherwise, list the run lengths of those bits. The list must be the least of its rotations, and the state must start with 01, or start with 10 and end with 1. In the second case, the list’s period must also be even, or be the list’s whole length.',
    'A special state starts with 10, and its run lengths are 1, then x repeated an odd number of times, then some y > x.',
  ],
  rootState: allZeros,
  test: () => test,
  quick: (n) => quickRunTest(test, n, 'changes'),
  greedy: {
    recipe:
      'Start with n zeros. Append the complement of the last bit, or the same bit if that would repeat a window. After a 0 and n − 1 ones, try 1 first, or n ones would never appear.',
    start: allZeros,
    firstTry: (state) => (state.endsWith('0') || /^01+$/.test(state) ? 1 : 0),
  },
};
