import { PRR } from '../registers/named.ts';
import { counted } from '../text/notation.ts';
import { avalanche, fnv1a, packedFnv1a } from '../words/hash.ts';
import { necklaceOf } from '../words/necklace.ts';
import {
  FIRST_BIT,
  leastRotation,
  placeOfOne,
  rotate,
  topBits,
  weightOf,
} from '../words/packed.ts';
import { NOT_LEAST, rankAsCoNecklace } from '../words/ranks.ts';
import { CLASSES, classTest, countChoices, nthChoice, type RuleClass } from './classes.ts';
import type { LabelTest, QuickTest } from './label-test.ts';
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

/** A cycle's labels are met close together, so this many answers are worth keeping. */
const CACHE_BITS = 10;

function quick({ marker }: RuleClass, m: number, seed: bigint): QuickTest {
  const hashOf = packedFnv1a(m, fnv1a(`${seed}:`));
  const flipMask = marker ? 0 : topBits(m);
  const end = marker ? FIRST_BIT : 1 << -m;
  // No packed label is 1, which therefore marks an empty place.
  const necklaces = new Int32Array(1 << CACHE_BITS).fill(1);
  const choices = new Int32Array(1 << CACHE_BITS);
  return (u) => {
    if (((u ^ flipMask) & end) === 0) return rankAsCoNecklace(u ^ flipMask, m) !== NOT_LEAST;
    const necklace = leastRotation(u, m);
    const slot = Math.imul(necklace >>> -m, 0x9e3779b1) >>> -CACHE_BITS;
    if (necklaces[slot] !== necklace) {
      // In a periodic necklace, numbers that differ by a period's markers give the same rotation.
      const markers = necklace ^ flipMask;
      const place = placeOfOne(markers, avalanche(hashOf(necklace)) % weightOf(markers));
      necklaces[slot] = necklace;
      choices[slot] = rotate(necklace, place + 1 - marker, m);
    }
    return choices[slot] === u;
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
    quick: (n, seed) => quick(ruleClass, n - 1, seed),
  };
}

export const SEEDED_RULES = CLASSES.map(seeded);
