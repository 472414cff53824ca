/** The rules that rearrange the label into one word, and ask whether that is a necklace or co-necklace. */
import { CCR, PCR } from '../../registers/named.ts';
import type { NamedRegister } from '../../registers/register.ts';
import type { Notation } from '../../text/notation.ts';
import { allOnes, allZeros, complement, type Bits } from '../../words/bits.ts';
import { FIRST_BIT, lastOne, rotate, topBits } from '../../words/packed.ts';
import { isPackedCoNecklace, isPackedNecklace } from '../../words/ranks.ts';
import { NO_PARAMETER } from '../parameters/none.ts';
import type { RuleDefinition } from '../rule.ts';
import { CO_NECKLACE_TERM, NECKLACE_TERM, testCoNecklace, testNecklace } from '../word-tests.ts';

type Passed = 'symbol' | 'aliases' | 'gist' | 'rootState' | 'isLeastSequence' | 'greedy';

interface Recipe extends Pick<RuleDefinition, Passed> {
  /** Left out if Gabric et al. give the rule under the name `symbol`. */
  credit?: string;
  register: NamedRegister;
  /** The word to test, in three forms: as text for display, as a function of a label, and of a packed label. */
  formula: Notation;
  wordOf: (u: Bits) => Bits;
  packedOf: (u: number, n: number) => number;
  /** What the formula's letters mean. */
  where?: Notation;
  /** Whether a word of zeros alone is ruled out. */
  barsZeros?: boolean;
}

const inGabric = (name: string): string => `${name} in Gabric, Sawada, Williams and Wong (2018)`;

export function necklaceRule({
  formula,
  wordOf,
  packedOf,
  where,
  barsZeros,
  ...passed
}: Recipe): RuleDefinition {
  const isCcr = passed.register === CCR;
  const test = isCcr ? testCoNecklace : testNecklace;
  const quickTest = isCcr ? isPackedCoNecklace : isPackedNecklace;
  return {
    id: passed.symbol.toLowerCase(),
    credit: inGabric(passed.symbol),
    ...passed,
    parameter: NO_PARAMETER,
    cases: [
      `z = ${formula} is a ${isCcr ? 'co-' : ''}necklace${barsZeros ? ' other than 0^{n}' : ''}`,
    ],
    terms: [...(where ? [where] : []), NECKLACE_TERM, ...(isCcr ? [CO_NECKLACE_TERM] : [])],
    test: () => (u, show) => {
      const z = wordOf(u);
      show?.('u', u, `gives z = ${formula}${where ? `. ${where}` : ''}`);
      if (!barsZeros || z.includes('1')) return test('z', z, show);
      show?.('z', z, 'is all zeros, which is ruled out');
      return false;
    },
    quick: (n) => (u) => quickTest(packedOf(u, n), n) && !(barsZeros && u === 0),
  };
}

const LEADING_ONES = 'u = 1^{j} v, with j as large as it can be.';
const TRAILING_ZEROS = 'u = v 0^{j}, with j as large as it can be.';

/** Builds a word from the v and j of u = 1^j v. */
function afterOnes(build: (v: Bits, j: number) => Bits): (u: Bits) => Bits {
  return (u) => {
    const j = `${u}0`.indexOf('0');
    return build(u.slice(j), j);
  };
}

/** Builds a word from the v and j of u = v 0^j. */
function beforeZeros(build: (v: Bits, j: number) => Bits): (u: Bits) => Bits {
  return (u) => {
    const v = u.slice(0, u.lastIndexOf('1') + 1);
    return build(v, u.length - v.length);
  };
}

export const granddaddyWord = afterOnes((v, j) => `${v}0${allOnes(j)}`);

/** The packed word 1 u. */
const afterOne = (u: number): number => FIRST_BIT | (u >>> 1);

const RECIPES: Recipe[] = [
  {
    symbol: 'Granddaddy',
    aliases: ['prefer-zero', 'Ford’s'],
    gist: 'the first sequence in dictionary order',
    credit: inGabric('PCR1'),
    register: PCR,
    rootState: allOnes,
    formula: 'v 0 1^{j}',
    where: LEADING_ONES,
    wordOf: granddaddyWord,
    packedOf: (u, n) => rotate(u, Math.clz32(~u), n),
    isLeastSequence: true,
    greedy: {
      recipe: 'Start with n ones. Append 0, or 1 if that would repeat a window.',
      start: allOnes,
      firstTry: () => 0,
    },
  },
  {
    symbol: 'Grandmama',
    gist: 'necklaces, sorted from their last bits',
    credit: inGabric('PCR2'),
    register: PCR,
    rootState: allZeros,
    formula: '0^{j} 1 v',
    where: TRAILING_ZEROS,
    wordOf: beforeZeros((v, j) => `${allZeros(j)}1${v}`),
    packedOf: (u, n) => (afterOne(u) >>> (n - 1 - lastOne(afterOne(u)))) | 0,
  },
  {
    symbol: 'PCR3',
    gist: 'joins PCR cycles at their necklace’s last 1',
    register: PCR,
    rootState: allZeros,
    formula: 'u 1',
    wordOf: (u) => `${u}1`,
    packedOf: (u, n) => u | (1 << -n),
  },
  {
    symbol: 'PCR4',
    gist: 'joins PCR cycles at their necklace’s first 0',
    register: PCR,
    rootState: allOnes,
    formula: '0 u',
    wordOf: (u) => `0${u}`,
    packedOf: (u) => u >>> 1,
  },
  {
    symbol: 'CCR1',
    gist: 'joins CCR cycles at their necklace’s last 0',
    register: CCR,
    rootState: allZeros,
    formula: 'v 1 0^{j}',
    where: LEADING_ONES,
    wordOf: afterOnes((v, j) => `${v}1${allZeros(j)}`),
    packedOf: (u, n) => (u | (1 << -n)) << Math.clz32(~u),
  },
  {
    symbol: 'CCR2',
    gist: 'joins CCR cycles at their necklace’s first 1',
    register: CCR,
    rootState: allZeros,
    formula: '0^{j} 1 ~v',
    where: TRAILING_ZEROS,
    wordOf: beforeZeros((v, j) => `${allZeros(j)}1${complement(v)}`),
    packedOf: (u, n) => (afterOne(~u) >>> (n - 1 - lastOne(afterOne(u)))) & topBits(n),
  },
  {
    symbol: 'CCR3',
    gist: 'joins CCR cycles at the least state',
    register: CCR,
    rootState: allZeros,
    formula: 'u 0',
    wordOf: (u) => `${u}0`,
    packedOf: (u) => u,
    barsZeros: true,
  },
];

export const NECKLACE_RULES = RECIPES.map(necklaceRule);
