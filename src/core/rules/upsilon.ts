import { shiftPeriod } from '../counting.ts';
import { BAND_SET } from '../parameters/band-set.ts';
import { wholeNumber } from '../parameters/whole-number.ts';
import { PRR } from '../register.ts';
import { classTest, UPSILON } from './classes.ts';
import { bandPowers, fixedPowers, type PowerScheme } from './powers.ts';
import type { RuleDefinition } from './rule.ts';
import { observePowers, testShifted, THETA } from './shifts.ts';
import { CO_NECKLACE_TERM, NECKLACE_TERM } from './word-tests.ts';

const TERMS = [
  'w is u with its last 0 moved to the front.',
  'Θ rotates left to the next 0.',
  NECKLACE_TERM,
  CO_NECKLACE_TERM,
];

/** What Υ₁ and Υ₂ share: they choose the label that is some shifts Θ from the necklace. */
function shifting(
  scheme: PowerScheme,
): Pick<RuleDefinition, 'register' | 'ruleClass' | 'rootState' | 'test' | 'plan' | 'infer'> {
  return {
    register: PRR,
    ruleClass: UPSILON,
    rootState: UPSILON.rootState,
    test(n, k) {
      const powers = scheme.powers(THETA, n, k);
      return classTest(UPSILON, (u, show) => {
        show?.('u', u, 'ends in 0; move that 0 to the front');
        return testShifted(THETA, powers, THETA.operandOf(u), show);
      });
    },
    plan: (n, k) => ({
      flip: 1,
      oneAt: 'end',
      rotateTo: 'start',
      // Θ⁰ w starts at the last zero of u.
      ordinals: scheme.powers(THETA, n, k).byWeight.map((power, zeros) => power || zeros),
    }),
    infer: (n, swaps) => scheme.solve(THETA, observePowers(THETA, UPSILON, n, swaps)),
  };
}

export const upsilon1: RuleDefinition = {
  ...shifting(bandPowers),
  id: 'upsilon1',
  symbol: 'Υ_{1}',
  credit: 'Theorem 11 in Zhu et al. (2020)',
  parameter: BAND_SET,
  cases: [UPSILON.otherCase, 'u ends in 0 and Θ^{b−1} w is a necklace'],
  terms: ['b is the largest member of K up to the number of zeros in w.', ...TERMS],
};

export const upsilon2: RuleDefinition = {
  ...shifting(fixedPowers),
  id: 'upsilon2',
  symbol: 'Υ_{2}',
  credit: 'Theorem 12 in Zhu et al. (2020)',
  parameter: wholeNumber(0n, shiftPeriod, 'a whole number k from 0, below lcm(1, …, n−2)'),
  cases: [UPSILON.otherCase, 'u ends in 0 and Θ^{k} w is a necklace'],
  terms: TERMS,
};
