import { identifyCycle } from '../registers/cycles.ts';
import { plainSuccessor, type Register } from '../registers/register.ts';
import { abridge, type Notation } from '../text/notation.ts';
import { allZeros, stateValue, type Bits } from '../words/bits.ts';
import type { Show } from './label-test.ts';
import { NO_PARAMETER } from './parameters/none.ts';
import type { RuleDefinition } from './rule.ts';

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

/** Goes round the cycle until a lesser state is met, which for most states is at once. */
function leastByWalking(register: Register, n: number): (state: number) => boolean {
  const successor = plainSuccessor(register, n);
  return (state) => {
    let at = successor(state);
    while (at > state) at = successor(at);
    return at === state && state !== 0;
  };
}

export const jansen: RuleDefinition = {
  id: 'jansen',
  symbol: 'Jansen',
  gist: 'joins each cycle at its least state',
  credit: 'Jansen, Franx and Boekee (1991)',
  parameter: NO_PARAMETER,
  cases: ['u 0 or u 1 is the least state of its cycle, and is not all zeros'],
  terms: [
    'The pair’s other successor lies in a cycle with a lesser least state, so no loop can close.',
  ],
  rootState: allZeros,
  test(n, _, { register }) {
    const isLeastValue = register.theory ? undefined : leastByWalking(register, n);
    return (u, show) =>
      ['0', '1'].some((bit) =>
        isLeastValue && !show
          ? isLeastValue(stateValue(u + bit))
          : isLeast(register, `u ${bit}`, u + bit, show),
      );
  },
  quick(n, _, { register }) {
    const isLeastValue = leastByWalking(register, n);
    return (u) => isLeastValue(2 * u) || isLeastValue(2 * u + 1);
  },
};
