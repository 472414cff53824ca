import { PRR } from '../registers/named.ts';
import { counted } from '../text/notation.ts';
import { avalanche, fnv1a } from '../words/hash.ts';
import { necklaceOf } from '../words/necklace.ts';
import { CLASSES, classTest, countChoices, nthChoice, type RuleClass } from './classes.ts';
import type { LabelTest } from './label-test.ts';
import { SEED } from './parameters/whole-number.ts';
import type { RuleDefinition } from './rule.ts';
import { CO_NECKLACE_TERM, NECKLACE_TERM } from './word-tests.ts';

/** Links depend on this hash: it must never change. docs/mathematics.md specifies it. */
function seededChoice(ruleClass: RuleClass, seed: bigint): LabelTest {
  const seedHash = fnv1a(`${seed}:`);
  return (u, show) => {
    const necklace = necklaceOf(u);
    const count = countChoices(ruleClass, necklace);
    const number = avalanche(fnv1a(necklace, seedHash)) % count;
    const chosen = nthChoice(ruleClass, necklace, number);
    show?.('u', u, `${ruleClass.choiceCondition}, so find its necklace`);
    show?.('v', necklace, `offers ${counted(count, 'label')}; the hash takes number ${number + 1}`);
    show?.('pick', chosen, chosen === u ? 'is u' : 'is not u');
    return chosen === u;
  };
}

function seeded(ruleClass: RuleClass): RuleDefinition {
  const { id, symbol, theorem, rootState, otherCase, choiceCondition } = ruleClass;
  return {
    id,
    symbol,
    gist: `grows from all ${rootState(1) === '0' ? 'zeros' : 'ones'}; a seed picks each join`,
    credit: `${theorem} in Zhu et al. (2020)`,
    register: PRR,
    ruleClass,
    parameter: SEED,
    cases: [otherCase, `u ${choiceCondition} and is the rotation that the seed picks`],
    terms: [
      'A fixed hash of k and of u’s necklace v picks one such rotation.',
      NECKLACE_TERM,
      CO_NECKLACE_TERM,
    ],
    rootState,
    test: (_, seed) => classTest(ruleClass, seededChoice(ruleClass, seed)),
  };
}

export const SEEDED_RULES = CLASSES.map(seeded);
