import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joinCycles } from '../../src/core/joining/run-rule.ts';
import { BalanceCost } from '../../src/core/search/balance-cost.ts';
import { changeAtShift, Exchange } from '../../src/core/search/exchange.ts';
import { describeSearch } from '../../src/core/search/report.ts';
import { parseSearch } from '../../src/core/search/request.ts';
import { TreeSearch } from '../../src/core/search/search.ts';
import { labelsJoinedAt, Tour } from '../../src/core/search/tour.ts';
import { parseSettings } from '../../src/core/settings/settings.ts';
import { createRule, InputError, searchTree, streamSequence } from '../../src/index.ts';
import { range } from '../support/helpers.js';
import * as literal from '../support/literal.js';

const MEASURES = { discrepancy: literal.discrepancy, autocorrelation: literal.peakAutocorrelation };
const REGISTERS = ['prr', 'pcr', 'ccr', 'psr', 'csr', 'c0+c1', 'c0+c1*c2', 'c0+c2+c1*c2+1'];

const bitsOf = (options) => [...streamSequence(createRule(options))].join('');
const joiningOf = (options) => joinCycles(parseSettings({ ...options, n: String(options.n) }));
const anyTree = fc.record({
  n: fc.integer({ min: 3, max: 8 }),
  rule: fc.constant('random'),
  k: fc.nat(99).map(String),
  register: fc.constantFrom(...REGISTERS),
});

function searchOf(options, written) {
  return new TreeSearch(joiningOf(options), parseSearch(written, options.n));
}

test('an exchange reorders the tour into the sequence of its new tree, as the costs foretell', () => {
  let made = 0;
  const draws = fc.array(fc.tuple(fc.nat(255), fc.nat(3)), { minLength: 30 });
  fc.assert(
    fc.property(anyTree, draws, fc.nat(127), (options, proposals, far) => {
      const { n, register } = options;
      const [tour, exchange] = [new Tour(joiningOf(options)), new Exchange()];
      const cost = new BalanceCost(tour);
      const signs = () => Float64Array.from(tour.stateAt, (state) => 2 * (state & 1) - 1);
      const shift = 1 + (far % 2 ** (n - 1));
      for (const [state, climb] of proposals) {
        if (!tour.propose(state % 2 ** n, climb, exchange)) continue;
        const correlation =
          literal.autocorrelationAt(signs(), shift) + changeAtShift(signs(), exchange, shift);
        const [foretold, range] = [cost.after(exchange), cost.value];
        tour.make(exchange);
        cost.update();
        const bits = bitsOf({
          n,
          rule: 'custom',
          register,
          swaps: labelsJoinedAt(tour.joinedAt, n),
        });
        expect(tour.stateAt.map((each) => each >> (n - 1)).join('')).toBe(bits);
        expect(literal.autocorrelationAt(bits, shift)).toBe(correlation);
        // Another discrepancy brings other weights.
        if (cost.value === range) expect(foretold / cost.current).toBeCloseTo(1, 3);
        made++;
      }
    }),
    { numRuns: 60 },
  );
  expect(made).toBeGreaterThan(200);
});

test.each(Object.keys(MEASURES))(
  'a search for %s gives a tree, its true value, and never a worse one',
  (minimize) => {
    fc.assert(
      fc.property(anyTree, fc.nat(), fc.nat(150), (options, seed, steps) => {
        const found = searchTree(createRule(options), { minimize, seed, steps });
        const bits = bitsOf(found);
        expect(literal.deBruijn(bits, options.n)).toBe(true);
        expect(found).toMatchObject({
          rule: 'custom',
          register: createRule(options).register,
          value: MEASURES[minimize](bits),
        });
        expect(found.value).toBeLessThanOrEqual(MEASURES[minimize](bitsOf(options)));
        expect(found.steps).toBeLessThanOrEqual(steps);
      }),
      { numRuns: 80 },
    );
  },
);

test.each([
  ['autocorrelation', 6, 8, 5000],
  ['autocorrelation', 8, 24, 20_000],
  ['autocorrelation', 10, 64, 8000],
  ['autocorrelation', 12, 160, 4000],
  ['discrepancy', 8, 8, 20_000],
  ['discrepancy', 10, 10, 60_000],
  ['discrepancy', 12, 15, 4000],
])(
  '%s at n = %i reaches %i within %i steps, for four seeds in five',
  (minimize, n, target, steps) => {
    const rule = createRule({ n, rule: 'upsilon2' });
    const values = range(1, 5).map((seed) =>
      MEASURES[minimize](bitsOf(searchTree(rule, { minimize, seed, steps }))),
    );
    expect(values.sort((a, b) => a - b)[3]).toBeLessThanOrEqual(target);
  },
  120_000,
);

test.each(Object.keys(MEASURES))(
  'the steps of a timed search for %s repeat it, however it was sliced',
  (minimize) => {
    const options = { n: 12, rule: 'psi2', k: '5' };
    const timed = searchOf(options, { minimize, seed: '7', seconds: '1000' });
    while (timed.status.steps < 300) timed.run(0.001);
    const again = (seed) =>
      searchTree(createRule(options), { minimize, seed, steps: timed.status.steps }).swaps;
    expect(again(7)).toBe(timed.settings().swaps.join());
    expect(again(8)).not.toBe(again(7));
  },
);

test.each([
  [{ n: 8, rule: 'sala' }, 'discrepancy', /^The discrepancy fell from 17 to 8, the least possible/],
  [{ n: 9, rule: 'min-discrepancy' }, 'discrepancy', /is already 9, the least possible/],
  [{ n: 6, rule: 'upsilon2' }, 'autocorrelation', /to 8, the least possible/],
  [
    { n: 8, rule: 'granddaddy' },
    'autocorrelation',
    /is already 116, the least possible on this register/,
  ],
  [{ n: 7, rule: 'jansen', register: 'prbs7' }, 'autocorrelation', /only one tree/],
])('stops where nothing is left to find: %j, %s', (options, minimize, sentence) => {
  const status = searchOf(options, { minimize, steps: '1e9' }).run();
  expect(describeSearch(minimize, status)).toMatch(sentence);
});

test('otherwise it claims only the best found', () => {
  const status = searchOf(
    { n: 10, rule: 'sala' },
    { minimize: 'autocorrelation', steps: '50' },
  ).run();
  expect(describeSearch('autocorrelation', status)).toMatch(
    /, the best found in 50 steps\. The search keeps to this register/,
  );
});

test.each(['pcr', 'ccr'])(
  'no tree on the %s goes below the bound at which a search stops',
  (register) => {
    for (const n of range(7, 9)) {
      const rule = createRule({ n, rule: 'jansen', register });
      const { value } = searchTree(rule, { minimize: 'autocorrelation', steps: 0 });
      for (const k of range(0, 9))
        expect(
          Math.abs(literal.autocorrelationAt(bitsOf({ n, rule: 'random', k, register }), n)),
        ).toBe(value);
    }
  },
);

test.each([
  [17, { minimize: 'discrepancy' }, /up to n = 16/],
  [8, undefined, /what to minimize/],
  [8, { minimize: 'depth' }, /one of discrepancy, autocorrelation/],
  [8, { minimize: 'discrepancy', steps: 5, seconds: 1 }, /not both/],
  [8, { minimize: 'discrepancy', steps: -1 }, /whole number/],
  [8, { minimize: 'discrepancy', seconds: NaN }, /above 0/],
  [8, { minimize: 'discrepancy', seed: 1.5 }, /seed must be a whole number/],
])('refuses bad search %#', (n, options, message) => {
  const call = () => searchTree(createRule({ n, rule: 'sala' }), options);
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});
