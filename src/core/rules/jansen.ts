import { MAX_MAXIMAL_ORDER } from '../limits.ts';
import { identifyCycle } from '../registers/cycles.ts';
import { linearLockUp } from '../registers/maximal.ts';
import { CCR, CSR, PCR, PRR, PSR } from '../registers/named.ts';
import { plainSuccessor, type Feedback } from '../registers/feedback.ts';
import { abridge, type Notation } from '../text/notation.ts';
import { allZeros, parityOf, stateValue, type Bits } from '../words/bits.ts';
import { isNecklace, startsNecklace } from '../words/necklace.ts';
import { isPackedCoNecklace, isPackedNecklace } from '../words/ranks.ts';
import type { QuickTest, Show } from './label-test.ts';
import { NO_PARAMETER } from './parameters/none.ts';
import type { RuleDefinition } from './rule.ts';
import { sala } from './sala.ts';

function isLeast(feedback: Feedback, name: Notation, state: Bits, show: Show): boolean {
  if (!state.includes('1')) {
    show(name, state, 'is all zeros, in the root, which needs no join');
    return false;
  }
  const { representative } = identifyCycle(feedback, state);
  show(
    name,
    state,
    representative === state
      ? 'is the least state of its cycle'
      : `is not the least of its cycle: \`${abridge(representative)}\` is`,
  );
  return representative === state;
}

/** Whether a state is the least of its cycle, and not all zeros. */
function leastStateTest(feedback: Feedback): (state: number) => boolean {
  const { n } = feedback;
  const lockUp = linearLockUp(n, feedback.terms);
  if (lockUp) {
    // A maximal linear register has two cycles, and one contains the all-zero state. With XOR the other is the long
    // cycle, whose least state is 1. With XNOR the other is the all-ones state alone.
    const least = lockUp[0] === '0' ? 1 : 2 ** n - 1;
    return (state) => state === least;
  }
  // For most states, a walk round the cycle soon meets a lesser state, and can stop there.
  const successor = plainSuccessor(feedback);
  return (state) => {
    let at = successor(state);
    while (at > state) at = successor(at);
    return at === state && state !== 0;
  };
}

/** The same as `isLeast`, but faster, since it need not find which state is the least. */
function unexplainedTest(feedback: Feedback): (state: Bits) => boolean {
  if (!feedback.name && feedback.n <= MAX_MAXIMAL_ORDER) {
    const isLeastValue = leastStateTest(feedback);
    return (state) => isLeastValue(stateValue(state));
  }
  // Most states cannot start a necklace, and for those the cycle is never run round.
  const { loopOf } = feedback.shortCycles!;
  return (state) => startsNecklace(state) && state.includes('1') && isNecklace(loopOf(state));
}

/**
 * If each cycle of the register repeats a short word, a state is the least of its cycle when that word is a
 * necklace.
 */
function quickOn(feedback: Feedback): QuickTest {
  const { n, id } = feedback;
  const last = 1 << -n;
  if (id === PCR.text) return (u) => isPackedNecklace(u | last, n);
  if (id === CCR.text) return (u) => isPackedCoNecklace(u, n) && u !== 0;
  if ((id === PSR.text || id === CSR.text) && n < 32) {
    // The word is u, one more bit, and a final 1. The register fixes the word's parity, which determines that bit.
    const parity = Number(id === PSR.text);
    return (u) => {
      const state = u | ((parityOf(u) ^ parity) << -n);
      return isPackedNecklace(state | (last >>> 1), n + 1) && state !== 0;
    };
  }
  const isLeastValue = leastStateTest(feedback);
  return (u) => isLeastValue(u >>> -n) || isLeastValue((u | last) >>> -n);
}

export const jansen: RuleDefinition = {
  id: 'jansen',
  symbol: 'Jansen',
  gist: 'joins each cycle at its least state',
  credit: 'Jansen, Franx and Boekee (1991)',
  parameter: NO_PARAMETER,
  cases: ['u 0 or u 1 is the least state of its cycle, and is not all zeros'],
  terms: [
    'When one of u 0 and u 1 is the least state of its cycle, and is not all zeros, the other lies in a cycle whose least state is smaller. So the joins cannot form a circuit.',
  ],
  rootState: allZeros,
  test(_, __, { feedback }) {
    const isLeastState = unexplainedTest(feedback);
    return (u, show) =>
      ['0', '1'].some((bit) =>
        show ? isLeast(feedback, `u ${bit}`, u + bit, show) : isLeastState(u + bit),
      );
  },
  quick: (_, __, { feedback }) => quickOn(feedback),
  plan: (n, k, given) => (given.feedback.id === PRR.text ? sala.plan!(n, k, given) : undefined),
};
