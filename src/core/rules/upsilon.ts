import { complement } from '../bits.ts';
import { shiftPeriod } from '../counting.ts';
import { BAND_SET, bandsOf } from '../parameters/band-set.ts';
import { wholeNumber } from '../parameters/whole-number.ts';
import { PRR } from '../register.ts';
import { allOnes, type LabelTest, type RuleDefinition } from './rule.ts';
import { bandPowers, fixedPowers, testShifted, THETA, type Powers } from './shifts.ts';
import { CO_NECKLACE_TERM, NECKLACE_TERM, testCoNecklace } from './word-tests.ts';

const CCR_CASE = 'u ends in 1 and its complement y is a co-necklace';
const TERMS = [
  'w is u with its last 0 moved to the front.',
  'Θ rotates left to the next 0.',
  NECKLACE_TERM,
  CO_NECKLACE_TERM,
];

function upsilonTest(powers: Powers): LabelTest {
  return (u, show) => {
    if (u.endsWith('1')) {
      show?.('u', u, 'ends in 1, so take its complement');
      return testCoNecklace('y', complement(u), show);
    }
    show?.('u', u, 'ends in 0; move that 0 to the front');
    return testShifted(THETA, powers, `0${u.slice(0, -1)}`, show);
  };
}

function shifting(
  powersOf: (n: number, k: bigint) => Powers,
): Pick<RuleDefinition, 'test' | 'plan'> {
  return {
    test: (n, k) => upsilonTest(powersOf(n, k)),
    plan: (n, k) => ({
      flip: 1,
      oneAt: 'end',
      rotateTo: 'start',
      // Θ⁰ w starts at the last zero of u.
      ordinals: powersOf(n, k).byWeight.map((power, zeros) => power || zeros),
    }),
  };
}

export const upsilon1: RuleDefinition = {
  id: 'upsilon1',
  symbol: 'Υ_{1}',
  credit: 'Theorem 11 in Zhu et al. (2020)',
  register: PRR,
  parameter: BAND_SET,
  cases: [CCR_CASE, 'u ends in 0 and Θ^{b−1} w is a necklace'],
  terms: ['b is the largest member of K up to the number of zeros in w.', ...TERMS],
  rootState: allOnes,
  ...shifting((n, k) => bandPowers(THETA, bandsOf(k, n))),
};

export const upsilon2: RuleDefinition = {
  id: 'upsilon2',
  symbol: 'Υ_{2}',
  credit: 'Theorem 12 in Zhu et al. (2020)',
  register: PRR,
  parameter: wholeNumber(0n, shiftPeriod, 'a whole number k from 0, below lcm(1, …, n−2)'),
  cases: [CCR_CASE, 'u ends in 0 and Θ^{k} w is a necklace'],
  terms: TERMS,
  rootState: allOnes,
  ...shifting((n, k) => fixedPowers(THETA, n, k)),
};
