import { MAX_PICTURE_ORDER } from '../limits.ts';
import { counted } from '../text/notation.ts';
import { BitSet } from '../words/bit-set.ts';
import { allZeros, stateValue } from '../words/bits.ts';
import { NO_PARAMETER } from './parameters/none.ts';
import type { RuleDefinition } from './rule.ts';

export const custom: RuleDefinition = {
  id: 'custom',
  symbol: 'Custom',
  gist: 'the tree that you make',
  credit: 'Your own tree',
  maxOrder: MAX_PICTURE_ORDER,
  takesSwaps: true,
  parameter: NO_PARAMETER,
  cases: ['u is one of the swaps that you give'],
  terms: ['They must join all the cycles, with no circuit.'],
  rootState: allZeros,
  test(_, __, { swappedLabels }) {
    const labels = new Set(swappedLabels);
    return (u, show) => {
      show?.(
        'u',
        u,
        `is ${labels.has(u) ? '' : 'not '}one of your ${counted(labels.size, 'swap')}`,
      );
      return labels.has(u);
    };
  },
  quick(n, _, { swappedLabels }) {
    const labels = new BitSet(2 ** (n - 1));
    for (const label of swappedLabels) labels.add(stateValue(label));
    return (u) => labels.has(u >>> (33 - n));
  },
};
