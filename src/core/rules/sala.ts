import { PRR } from '../registers/named.ts';
import { allZeros } from '../words/bits.ts';
import { NO_PARAMETER } from './parameters/none.ts';
import type { RuleDefinition } from './rule.ts';
import { CO_NECKLACE_TERM, NECKLACE_TERM, testCoNecklace, testNecklace } from './word-tests.ts';

export const sala: RuleDefinition = {
  id: 'sala',
  symbol: 'Sala',
  gist: 'joins each cycle at its necklace',
  plainly:
    'Each cycle makes its join at the place where its bits spell the smallest number, and all the joins lead to the cycle of zeros.',
  credit: 'Sala; Theorem 5 in Zhu et al. (2020)',
  register: PRR,
  parameter: NO_PARAMETER,
  cases: ['u is a necklace', 'u is a co-necklace'],
  terms: [NECKLACE_TERM, CO_NECKLACE_TERM],
  rootState: allZeros,
  test: () => (u, show) => {
    // A co-necklace ends in 0. The only necklace that ends in 0 is all zeros, which is a co-necklace too.
    if (u.endsWith('0')) return testCoNecklace('u', u, show);
    return testNecklace('u', u, show);
  },
  // Rotating the last 1 to the end leaves the label as it is.
  plan: (n) => ({
    flip: 0,
    oneAt: 'end',
    rotateTo: 'end',
    ordinals: Array.from({ length: n }, (_, weight) => weight),
  }),
};
