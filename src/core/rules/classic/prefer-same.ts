import { PRR } from '../../registers/named.ts';
import { bitAt, runLengths, type Bits } from '../../words/bits.ts';
import { NO_PARAMETER } from '../parameters/none.ts';
import type { RuleDefinition } from '../rule.ts';
import { isLargestRotation, periodOfRuns, quickRunTest, runTest } from './run-rules.ts';

/** A special state starts and ends with 0, and its run lengths are (2 1^j)^s 1^t, with j even, s ≥ 2 and t ≥ 2. */
function isSpecial(w: Bits): boolean {
  if (!w.startsWith('001') || !w.endsWith('10') || w.includes('000') || w.includes('111'))
    return false;
  const [, ...ones] = runLengths(w)
    .join('')
    .split('2')
    .map(({ length }) => length);
  const last = ones.pop()!;
  return (
    ones.length > 0 && ones[0] % 2 === 0 && ones.every((j) => j === ones[0]) && last >= ones[0] + 2
  );
}

function isRepresentative(w: Bits): boolean {
  const [first, nextToLast, last] = [w[0], w[w.length - 2], w[w.length - 1]];
  if (first !== last && (first === '0' || nextToLast === '0')) return false;
  const runs = runLengths(w.slice(0, -1));
  if (first !== last) return isLargestRotation(runs);
  if (runs.length === 1) return true;
  if (first === '1' && runs.length === w.length - 1) return false;
  return (
    first !== nextToLast &&
    isLargestRotation(runs) &&
    (first === '1' || periodOfRuns(runs) % 2 === 0)
  );
}

/** The length of the longest alternating prefix of the label. */
function stepsAhead(w: Bits): number {
  let length = 1;
  while (length < w.length - 1 && w[length] !== w[length + 1]) length++;
  return length;
}

const test = runTest({
  isSpecial,
  opensWell: (w) => w[0] === w[1],
  badOpening: 'its first two bits differ',
  stepsAhead,
  isRepresentative,
});

export const preferSame: RuleDefinition = {
  id: 'prefer-same',
  symbol: 'Prefer-same',
  gist: 'repeats the last bit when it can',
  credit: 'Sala, Sawada and Alhakim, arXiv 2010.07960',
  register: PRR,
  parameter: NO_PARAMETER,
  cases: ['0 u or 1 u is special', 'S is a representative, and is not special'],
  terms: [
    'To find S, take whichever of 0 u and 1 u starts with two equal bits. Then step the register, with no swaps, once for each bit of u’s longest alternating prefix.',
    '0^{n} and 1^{n} are representatives. For any other state, list the run lengths of its first n − 1 bits. The list must be the greatest of its rotations, and the state must start with 1 and end with 10; or start with 1 and end with 01, where the first n − 1 bits do not alternate; or start with 0 and end with 10, where the list’s period is even.',
    'A special state starts and ends with 0, and its list of run lengths is (2 1^{j})^{s} 1^{t}, with j even and s, t ≥ 2. A power means repetition.',
  ],
  rootState: (n) => '01'.repeat(n).slice(0, n),
  test: () => test,
  quick: (n) => quickRunTest(test, n, 'stays'),
  greedy: {
    recipe:
      'Start with n alternating bits that end in 1. Append the last bit again, or its complement if that would repeat a window.',
    start: (n) => '01'.repeat(n).slice(-n),
    firstTry: (state) => bitAt(state, state.length - 1),
  },
};
