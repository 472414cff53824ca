import { identifyCycle } from '../registers/cycles.ts';
import { linearLockUp } from '../registers/maximal.ts';
import { CCR, CSR, PCR, PRR, PSR } from '../registers/named.ts';
import { plainSuccessor, type Register } from '../registers/register.ts';
import { abridge, type Notation } from '../text/notation.ts';
import { allZeros, parityOf, stateValue, type Bits } from '../words/bits.ts';
import { isPackedCoNecklace, isPackedNecklace } from '../words/ranks.ts';
import type { QuickTest, Show } from './label-test.ts';
import { NO_PARAMETER } from './parameters/none.ts';
import type { RuleDefinition } from './rule.ts';
import { sala } from './sala.ts';

function isLeast(register: Register, name: Notation, state: Bits, show?: Show): boolean {
  if (!state.includes('1')) {
    show?.(name, state, 'is all zeros, in the root, which needs no join');
    return false;
  }
  const { representative } = identifyCycle(register, state);
  show?.(
    name,
    state,
    representative === state
      ? 'is the least state of its cycle'
      : `is not the least of its cycle: \`${abridge(representative)}\` is`,
  );
  return representative === state;
}

/** Whether a state is the least of its cycle, and not all zeros. */
function leastStateTest(register: Register, n: number): (state: number) => boolean {
  const lockUp = linearLockUp(n, register.terms(n));
  if (lockUp) {
    // A maximal linear register has two cycles, and one contains the all-zero state. With XOR the other is the long
    // cycle, whose least state is 1. With XNOR the other is the all-ones state alone.
    const least = lockUp[0] === '0' ? 1 : 2 ** n - 1;
    return (state) => state === least;
  }
  // For most states, a walk round the cycle soon meets a lesser state, and can stop there.
  const successor = plainSuccessor(register, n);
  return (state) => {
    let at = successor(state);
    while (at > state) at = successor(at);
    return at === state && state !== 0;
  };
}

/**
 * If each cycle of the register repeats a short word, a state is the least of its cycle when that word is a
 * necklace.
 */
function quickOn(register: Register, n: number): QuickTest {
  const last = 1 << -n;
  if (register === PCR) return (u) => isPackedNecklace(u | last, n);
  if (register === CCR) return (u) => isPackedCoNecklace(u, n) && u !== 0;
  if ((register === PSR || register === CSR) && n < 32) {
    // The word is u, one more bit, and a final 1. The register fixes the word's parity, which determines that bit.
    const parity = Number(register === PSR);
    return (u) => {
      const state = u | ((parityOf(u) ^ parity) << -n);
      return isPackedNecklace(state | (last >>> 1), n + 1) && state !== 0;
    };
  }
  const isLeastValue = leastStateTest(register, n);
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
  test(n, _, { register }) {
    const isLeastValue = register.theory ? undefined : leastStateTest(register, n);
    return (u, show) =>
      ['0', '1'].some((bit) =>
        isLeastValue && !show
          ? isLeastValue(stateValue(u + bit))
          : isLeast(register, `u ${bit}`, u + bit, show),
      );
  },
  quick: (n, _, { register }) => quickOn(register, n),
  plan: (n, k, given) => (given.register === PRR ? sala.plan!(n, k, given) : undefined),
};
