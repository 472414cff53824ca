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
    'S is u’s state with unequal first two bits, after a plain step for each bit of u’s first run.',
    'Representatives are the states whose last n − 1 bits are all alike, or have run lengths that are the smallest of their rotations, in the forms 01… and 10…1 (if the lengths’ period is even or all of them).',
    'A special state is 10… with the runs 1 x^{j} y, j odd and y > x.',
  ],
  rootState: allZeros,
  test: () => test,
  quick: (n) => quickRunTest(test, n, 'changes'),
};
