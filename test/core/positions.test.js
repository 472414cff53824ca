import fc from 'fast-check';
import { expect, test } from 'vitest';
// The built library: the test runner's own modules make a pass ten times as slow.
import { createRule, locate, streamSequence } from '../../lib/index.js';
import { READY_RULES } from '../../src/core/rules/catalogue.ts';
import * as help from '../support/helpers.js';
import * as literal from '../support/literal.js';

const textOf = (rule, options) => [...streamSequence(rule, options)].join('');
const windowAt = (rule, position) => textOf(rule, { position, length: rule.n });

test.each(help.fixture('positions').cases)('$rule at n = $n has position $position', (row) => {
  const rule = createRule(row);
  expect(locate(rule, row.window)).toBe(BigInt(row.position));
  expect(windowAt(rule, BigInt(row.position))).toBe(row.window.slice(0, row.n));
});

test.each(READY_RULES.map(({ id }) => id))(
  '%s: every window is where a search of the text finds it',
  (id) => {
    for (const n of [3, 4, 5, 6, 8]) {
      const rule = createRule({ n, rule: id });
      const text = textOf(rule, { linear: true });
      const windows = literal.words(n);
      const positions = windows.map((window) => BigInt(text.indexOf(window)));
      expect(locate(rule, windows)).toEqual(positions);
      expect(positions.map((position) => windowAt(rule, position))).toEqual(windows);
    }
  },
);

test.each([
  { rule: 'huang', n: 23 },
  { rule: 'upsilon2', n: 27, k: 9 },
  ...[31, 32, 33, 60, 127].map((n) => ({ rule: 'granddaddy', n })),
  ...(help.IS_EXHAUSTIVE ? [31, 32].map((n) => ({ rule: 'psi2', n })) : []),
])('locating and starting at a position undo each other: $rule, n = $n', (options) => {
  const rule = createRule(options);
  const last = 2n ** BigInt(rule.n) - 1n;
  const anyPosition = fc.bigInt(0n, last);
  for (const position of [
    0n,
    last,
    last - 3n,
    ...fc.sample(anyPosition, { seed: 1, numRuns: 12 }),
  ]) {
    const longer = textOf(rule, { position, length: rule.n + 9 });
    expect(locate(rule, [longer, longer.slice(9)])).toEqual([position, (position + 9n) & last]);
  }
});

test('one pass serves every later look-up, and goes on after it is cancelled', () => {
  const rule = createRule({ n: 26, rule: 'psi2' });
  const window = windowAt(createRule(rule), 2 ** 24 + 5);
  const shares = [];
  function cancel(share) {
    shares.push(share);
    throw new Error('Enough');
  }
  expect(() => locate(rule, window, { onProgress: cancel })).toThrow('Enough');
  const onProgress = (share) => shares.push(share);
  expect(locate(rule, window, { onProgress })).toBe(2n ** 24n + 5n);
  expect(locate(rule, windowAt(rule, 6e7), { onProgress })).toBe(60_000_000n);
  expect(shares).toEqual(help.range(1, 16).map((sixteenths) => sixteenths / 16));
});

const small = createRule({ n: 4, rule: 'granddaddy' });
const wide = createRule({ n: 33, rule: 'psi2' });

test.each([
  [() => locate(small, '011'), /at least n = 4 bits.*has 3.*Give 1 more/],
  [() => locate(small, '01x1'), /only 0 and 1/],
  [() => locate(small, 1011), /must be a string/],
  [() => locate(small, '0000101'), /not in this sequence: after its first 6 bits comes 0, not 1/],
  [() => locate(wide, '0'.repeat(33)), /up to n = 32, not n = 33.*granddaddy/],
  [() => windowAt(wide, 5), /up to n = 32/],
  [() => locate(createRule({ n: 257, rule: 'granddaddy' }), '1'.repeat(257)), /up to n = 256/],
  [() => windowAt(small, 16), /from 0 to 2\^4 − 1/],
  [() => windowAt(small, -1), /from 0 to/],
  [() => windowAt(small, 1.5), /whole number/],
  [() => windowAt(small, 2 ** 60), /Pass a bigint/],
  [() => textOf(small, { position: 1, start: '0110' }), /not both/],
])('refusal %#', (attempt, message) => expect(attempt).toThrow(message));

test('a window may wrap, even more than once', () => {
  expect(locate(small, `11${'0000100110101111'.repeat(2)}`)).toBe(14n);
});
