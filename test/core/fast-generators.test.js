import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as ranks from '../../src/core/words/ranks.ts';
import { openSource } from '../../src/core/generate/open-source.ts';
import { plainSource } from '../../src/core/generate/plain.ts';
import { READY_RULES, RULES } from '../../src/core/rules/catalogue.ts';
import { allowedStates } from '../../src/core/rules/classes.ts';
import { parseSettings, ruleOf } from '../../src/core/settings/settings.ts';
import * as help from '../support/helpers.js';
import * as literal from '../support/literal.js';
import { exportFile } from '../support/export-file.js';

const digests = help.fixture('digests');

test.each([...digests.whole, ...digests.windows])('digest %#: $rule at n = $n', (row) => {
  const settings = help.settingsOf(row);
  const { bytes } = exportFile(settings, { start: row.start, length: row.length?.toString() });
  expect(ruleOf(settings).plan).toBeDefined();
  expect(help.sha256(bytes.subarray(0, -1))).toBe(row.sha256);
});

/** Takes words from both generators in pieces of these sizes, and compares them. */
function expectSameBits(settings, start, sizes) {
  const rule = ruleOf(settings);
  const [fast, plain] = [openSource, plainSource].map((open) => {
    const source = open(rule, start);
    return sizes.flatMap((size) => {
      const words = new Int32Array(size);
      source(words);
      return [...words];
    });
  });
  expect(fast.join(), `k = ${settings.k} from ${start}`).toBe(plain.join());
}

/** Any state, a state of a short cycle, or one with few runs. */
function anyStart(n) {
  const divisors = help.range(1, n - 1).filter((d) => (n - 1) % d === 0);
  const short = fc
    .tuple(fc.constantFrom(...divisors).chain(help.anyBits), fc.boolean())
    .map(([unit, twists]) => (twists ? unit + literal.not(unit) : unit).repeat(n).slice(0, n));
  const sparse = fc.array(fc.nat(n), { maxLength: 5 }).map((cuts) =>
    help
      .range(0, n - 1)
      .map((i) => cuts.filter((cut) => cut <= i).length % 2)
      .join(''),
  );
  return fc.oneof(help.anyBits(n), short, sparse);
}

test.each([
  [3, 15, 300],
  [16, 29, 300],
  [30, 34, 400],
  [35, 130, 200],
  [1020, 1030, 10],
  [4095, 4096, 5],
])(
  'equals the plain rule for n = %i to %i, from odd starts, in odd pieces',
  (min, max, numRuns) => {
    const sizes = fc.array(fc.integer({ min: 1, max: 60 }), { minLength: 1, maxLength: 4 });
    const cases = help
      .anySettings(min, max)
      .chain((settings) => fc.tuple(fc.constant(settings), anyStart(settings.n), sizes));
    fc.assert(
      fc.property(cases, (each) => expectSameBits(...each)),
      { numRuns },
    );
  },
);

test.each(help.PAPER_RULES)(
  '%s equals the plain rule for every parameter to n = 9, and from every state to n = 7',
  (rule) => {
    for (const n of help.range(3, 9)) {
      for (const settings of help.familyOf(rule, n)) expectSameBits(settings, '1'.repeat(n), [17]);
      if (n > 7) continue;
      for (const start of literal.words(n))
        expectSameBits(help.familyOf(rule, n).at(-1), start, [9]);
    }
  },
);

test.each([
  ['sala', 19],
  ['granddaddy', 19],
  ['upsilon2', 32],
  ['psi2', 33],
])('%s at n = %i equals the plain rule for longer than the buffers', (rule, n) => {
  expectSameBits(help.settingsOf({ n, rule }), '0'.repeat(n), [17_000]);
});

const ENGINE_RULES = [
  ...READY_RULES.filter((rule) => !rule.plan && !rule.maxOrder).map(({ id }) => ({ rule: id })),
  ...['prr', 'pcr', 'ccr', 'psr', 'csr'].map((register) => ({ rule: 'jansen', register })),
];
const named = (written, n) => ({
  ...parseSettings({ ...written, n: String(n) }),
  ...(['psi', 'upsilon'].includes(written.rule) && { k: BigInt(n * 7919) }),
});

test.each(ENGINE_RULES)('%o equals the plain rule on every label to n = 13', (written) => {
  for (const n of help.range(3, help.IS_EXHAUSTIVE ? 18 : 13))
    expectSameBits(named(written, n), '1'.repeat(n), [1, 2 + Math.ceil(2 ** n / 32)]);
});

test.each(ENGINE_RULES)('%o equals the plain rule from odd starts, to n = 32', (written) => {
  for (const n of [15, 16, 17, 24, 25, 30, 31, 32])
    for (const start of fc.sample(anyStart(n), { seed: n, numRuns: help.IS_EXHAUSTIVE ? 200 : 20 }))
      expectSameBits(named(written, n), start, [1, 3, 6]);
});

test('granddaddy equals the plain rule from every state, and round the end', () => {
  for (const n of help.range(3, 8))
    for (const start of literal.words(n))
      expectSameBits(named({ rule: 'granddaddy' }, n), start, [1, 9]);
  for (const n of [30, 31, 32])
    expectSameBits(named({ rule: 'granddaddy' }, n), '011111'.repeat(6).slice(0, n), [1, 400]);
});

test.each(RULES.filter((rule) => rule.ruleClass).map((rule) => [rule.id, rule]))(
  '%s with picks equals the plain rule',
  (rule, { ruleClass }) => {
    for (const n of [4, 7, 9, 17, 26, 31, 32]) {
      const words = fc.sample(fc.oneof(help.anyBits(n - 1), anyStart(n - 1)), {
        seed: n,
        numRuns: 10,
      });
      const picks = [...new Set(words.map((word) => literal.rotations(word).sort()[0]))].flatMap(
        (necklace, i) => {
          const states = allowedStates(ruleClass, necklace);
          return states[i % states.length] ?? [];
        },
      );
      const settings = { ...named({ rule, picks: picks.join() }, n), k: 5n };
      for (const start of picks) expectSameBits(settings, start, [1, 20]);
    }
  },
);

test('sources that take turns do not disturb each other', () => {
  const rows = [...digests.windows.slice(0, 2), ...digests.windows.slice(-2)];
  const sources = rows.map((row) => openSource(ruleOf(help.settingsOf(row)), row.start));
  const texts = rows.map(() => '');
  const word = new Int32Array(1);
  for (let turn = 0; turn < 125; turn++) {
    sources.forEach((source, i) => {
      source(word);
      texts[i] += (word[0] >>> 0).toString(2).padStart(32, '0');
    });
  }
  expect(texts.map((text, i) => help.sha256(text.slice(0, rows[i].length)))).toEqual(
    rows.map((row) => row.sha256),
  );
});

test.each([9, 16])('ranks every word of %i bits as the definitions do', (m) => {
  ranks.prepareRanks(m);
  const words = literal.words(m);
  const rankOf = (loop) => {
    if (!literal.necklace(loop)) return ranks.NOT_LEAST;
    return new Set(literal.rotations(loop)).size === loop.length ? ranks.LEAST : ranks.PERIODIC;
  };
  const ranked = (rank) => words.map((word) => rank(parseInt(word, 2) << (32 - m), m)).join('');
  expect(ranked(ranks.rankAsNecklace)).toBe(words.map(rankOf).join(''));
  expect(ranked(ranks.rankAsCoNecklace)).toBe(
    words.map((word) => rankOf(word + literal.not(word))).join(''),
  );
});

test.each(['psi1', 'psi2', 'upsilon1', 'upsilon2'])(
  '%s with picks equals the plain rule through a whole period',
  (rule) => {
    const { ruleClass } = RULES.find(({ id }) => id === rule);
    for (const n of [5, 9, 13, 17]) {
      const words = fc.sample(help.anyBits(n - 1), { seed: n, numRuns: 200 });
      const necklaces = new Set(words.map((word) => literal.rotations(word).sort()[0]));
      const picks = [...necklaces].flatMap(
        (necklace) => allowedStates(ruleClass, necklace).at(-1) ?? [],
      );
      expectSameBits(named({ rule, picks: picks.join() }, n), '0'.repeat(n), [1, 2 ** (n - 5)]);
    }
  },
);
