import { shiftPeriod } from '../counting.ts';
import { BAND_SET, bandsOf } from '../parameters/band-set.ts';
import { wholeNumber } from '../parameters/whole-number.ts';
import { PRR } from '../register.ts';
import { allZeros, type RuleDefinition } from './rule.ts';
import { bandPowers, fixedPowers, LAMBDA, testShifted, type Powers } from './shifts.ts';
import { CO_NECKLACE_TERM, NECKLACE_TERM, testCoNecklace } from './word-tests.ts';

const CCR_CASE = 'u starts with 0 and is a co-necklace';
const TERMS = [
  'Λ rotates left until the first 1 has gone to the end.',
  NECKLACE_TERM,
  CO_NECKLACE_TERM,
];

function shifting(
  powersOf: (n: number, k: bigint) => Powers,
): Pick<RuleDefinition, 'test' | 'plan'> {
  return {
    test(n, k) {
      const powers = powersOf(n, k);
      return (u, show) =>
        u.startsWith('0') ? testCoNecklace('u', u, show) : testShifted(LAMBDA, powers, u, show);
    },
    plan: (n, k) => ({
      flip: 0,
      oneAt: 'start',
      rotateTo: 'end',
      ordinals: powersOf(n, k).byWeight,
    }),
  };
}

export const psi1: RuleDefinition = {
  id: 'psi1',
  symbol: 'Ψ_{1}',
  credit: 'Theorem 7 in Zhu et al. (2020)',
  register: PRR,
  parameter: BAND_SET,
  cases: [CCR_CASE, 'u starts with 1 and Λ^{b} u is a necklace'],
  terms: ['b is the largest member of K up to the number of ones in u.', ...TERMS],
  rootState: allZeros,
  ...shifting((n, k) => bandPowers(LAMBDA, bandsOf(k, n))),
};

export const psi2: RuleDefinition = {
  id: 'psi2',
  symbol: 'Ψ_{2}',
  credit: 'Theorem 9 in Zhu et al. (2020)',
  register: PRR,
  parameter: wholeNumber(1n, shiftPeriod, 'a whole number k from 1 to lcm(1, …, n−2)'),
  cases: [CCR_CASE, 'u starts with 1 and Λ^{k} u is a necklace'],
  terms: TERMS,
  rootState: allZeros,
  ...shifting((n, k) => fixedPowers(LAMBDA, n, k)),
};
