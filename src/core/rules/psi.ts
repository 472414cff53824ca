import { shiftPeriod } from '../counting.ts';
import { BAND_SET } from '../parameters/band-set.ts';
import { wholeNumber } from '../parameters/whole-number.ts';
import { PRR } from '../register.ts';
import { classTest, PSI } from './classes.ts';
import { bandPowers, fixedPowers, type PowerScheme } from './powers.ts';
import type { RuleDefinition } from './rule.ts';
import { LAMBDA, observePowers, testShifted } from './shifts.ts';
import { CO_NECKLACE_TERM, NECKLACE_TERM } from './word-tests.ts';

const TERMS = [
  'Λ rotates left until the first 1 has gone to the end.',
  NECKLACE_TERM,
  CO_NECKLACE_TERM,
];

/** What Ψ₁ and Ψ₂ share: they choose the label that is some shifts Λ from the necklace. */
function shifting(
  scheme: PowerScheme,
): Pick<RuleDefinition, 'register' | 'ruleClass' | 'rootState' | 'test' | 'plan' | 'infer'> {
  return {
    register: PRR,
    ruleClass: PSI,
    rootState: PSI.rootState,
    test(n, k) {
      const powers = scheme.powers(LAMBDA, n, k);
      return classTest(PSI, (u, show) => testShifted(LAMBDA, powers, u, show));
    },
    plan: (n, k) => ({
      flip: 0,
      oneAt: 'start',
      rotateTo: 'end',
      ordinals: scheme.powers(LAMBDA, n, k).byWeight,
    }),
    infer: (n, swaps) => scheme.solve(LAMBDA, observePowers(LAMBDA, PSI, n, swaps)),
  };
}

export const psi1: RuleDefinition = {
  ...shifting(bandPowers),
  id: 'psi1',
  symbol: 'Ψ_{1}',
  credit: 'Theorem 7 in Zhu et al. (2020)',
  parameter: BAND_SET,
  cases: [PSI.otherCase, 'u starts with 1 and Λ^{b} u is a necklace'],
  terms: ['b is the largest member of K up to the number of ones in u.', ...TERMS],
};

export const psi2: RuleDefinition = {
  ...shifting(fixedPowers),
  id: 'psi2',
  symbol: 'Ψ_{2}',
  credit: 'Theorem 9 in Zhu et al. (2020)',
  parameter: wholeNumber(1n, shiftPeriod, 'a whole number k from 1 to lcm(1, …, n−2)'),
  cases: [PSI.otherCase, 'u starts with 1 and Λ^{k} u is a necklace'],
  terms: TERMS,
};
