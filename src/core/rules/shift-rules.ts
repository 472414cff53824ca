/** Ψ₁, Ψ₂, Υ₁ and Υ₂: each PCR cycle chooses the label that becomes its necklace after a given number of shifts. */
import { PRR } from '../registers/named.ts';
import type { Notation } from '../text/notation.ts';
import { shiftPeriod } from '../words/counting.ts';
import { classTest, describePlainly, PSI, UPSILON, type RuleClass } from './classes.ts';
import { BAND_SET } from './parameters/band-set.ts';
import type { Parameter } from './parameters/parameter.ts';
import { wholeNumber } from './parameters/whole-number.ts';
import { bandPowers, fixedPowers, type PowerScheme } from './powers.ts';
import type { RuleDefinition } from './rule.ts';
import type { ShiftPlan } from './shift-plan.ts';
import { LAMBDA, observePowers, testShifted, THETA, type Shift } from './shifts.ts';
import { CO_NECKLACE_TERM, NECKLACE_TERM } from './word-tests.ts';

interface Side {
  ruleClass: RuleClass;
  shift: Shift;
  terms: Notation[];
  planOf(powers: number[]): ShiftPlan;
}

const PSI_SIDE: Side = {
  ruleClass: PSI,
  shift: LAMBDA,
  terms: ['Λ rotates left until the first 1 has gone to the end.'],
  planOf: (powers) => ({ flip: 0, oneAt: 'start', rotateTo: 'end', ordinals: powers }),
};

const UPSILON_SIDE: Side = {
  ruleClass: UPSILON,
  shift: THETA,
  terms: [
    'w is u with its last 0 moved to the front.',
    'Θ rotates left until the next 0 is at the front.',
  ],
  // Θ⁰ w starts at the last zero of u.
  planOf: (powers) => ({
    flip: 1,
    oneAt: 'end',
    rotateTo: 'start',
    ordinals: powers.map((power, zeros) => power || zeros),
  }),
};

function define(
  side: Side,
  subscript: 1 | 2,
  theorem: number,
  power: string,
  parameter: Parameter,
): RuleDefinition {
  const { ruleClass, shift } = side;
  const scheme: PowerScheme = parameter === BAND_SET ? bandPowers : fixedPowers;
  const band = `b is the largest member of K that does not exceed the number of ${shift.unit} in ${shift.operand}.`;
  const place = 'the place where its bits spell the smallest number';
  const where =
    scheme === bandPowers
      ? `at a ${ruleClass.marker} that K chooses, counting back from ${place}`
      : `k ${shift.unit} before ${place}`;
  return {
    id: `${ruleClass.id}${subscript}`,
    symbol: `${ruleClass.symbol}_{${subscript}}`,
    gist: `grows from all ${ruleClass.marker === 1 ? 'zeros' : 'ones'}; ${scheme === bandPowers ? 'a set K' : 'a number k'} moves the joins`,
    plainly: describePlainly(ruleClass, where),
    credit: `Theorem ${theorem} in Zhu et al. (2020)`,
    register: PRR,
    ruleClass,
    parameter,
    cases: [
      ruleClass.otherCase,
      `u ${ruleClass.choiceCondition} and ${shift.symbol}^{${power}} ${shift.operand} is a necklace`,
    ],
    terms: [
      ...(scheme === bandPowers ? [band] : []),
      ...side.terms,
      NECKLACE_TERM,
      CO_NECKLACE_TERM,
    ],
    rootState: ruleClass.rootState,
    test(n, k) {
      const powers = scheme.powers(shift, n, k);
      return classTest(ruleClass, (u, show) =>
        testShifted(shift, powers, shift.operandOf(u, show), show),
      );
    },
    plan: (n, k) => side.planOf(scheme.powers(shift, n, k).byWeight),
    infer: (n, swaps) => scheme.solve(shift, observePowers(shift, ruleClass, n, swaps)),
  };
}

const FROM_ONE = wholeNumber(1n, shiftPeriod, 'a whole number k from 1 to lcm(1, …, n−2)');
const FROM_ZERO = wholeNumber(0n, shiftPeriod, 'a whole number k from 0, below lcm(1, …, n−2)');

export const SHIFT_RULES = [
  define(PSI_SIDE, 1, 7, 'b', BAND_SET),
  define(PSI_SIDE, 2, 9, 'k', FROM_ONE),
  define(UPSILON_SIDE, 1, 11, 'b−1', BAND_SET),
  define(UPSILON_SIDE, 2, 12, 'k', FROM_ZERO),
];
