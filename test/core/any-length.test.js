import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { joinCycles } from '../../src/core/joining/run-rule.ts';
import { makeLoop } from '../../src/core/loops/make-loop.ts';
import { feedbackBit } from '../../src/core/registers/feedback.ts';
import { parseSettings, feedbackOf, writeSettings } from '../../src/core/settings/settings.ts';
import { createRule, InputError, locate, streamSequence } from '../../src/index.ts';
import { anySettings, IS_EXHAUSTIVE, range, sha256 } from '../support/helpers.js';
import { literalLoop } from '../support/literal-loop.js';
import * as literal from '../support/literal.js';

const windowsOf = (loop, n) => [...loop].map((_, i) => (loop + loop.slice(0, n)).slice(i, i + n));
const bitsOf = (rule, options) => [...streamSequence(rule, options)].join('');

const RULES = [
  { rule: 'upsilon2' },
  { rule: 'psi1' },
  { rule: 'granddaddy' },
  { rule: 'huang' },
  { rule: 'random', k: '7', register: 'psr' },
  { rule: 'jansen', register: 'c0+c1' },
  { rule: 'jansen', register: 'c0+c1*c2' },
];

/** Every loop of each order, in turn. */
function* loopsOf(written, orders) {
  for (const n of orders) {
    const joining = joinCycles(parseSettings({ ...written, n: String(n) }));
    for (const length of range(2 ** (n - 1) + 1, 2 ** n))
      yield { n, length, joining, bits: makeLoop(joining, length).bits.join('') };
  }
}

function describedLoop({ settings, cycles, tree }, length) {
  const spell = (state) => state.toString(2).padStart(settings.n, '0');
  const step = (state) => state.slice(1) + feedbackBit(feedbackOf(settings), state);
  const plain = Object.fromEntries(literal.words(settings.n).map((state) => [state, step(state)]));
  return literalLoop(
    plain,
    spell(cycles.representative[tree.root]),
    Array.from(tree.stateInChild, spell),
    length,
  );
}

describe.each(RULES)('$rule $register', (written) => {
  test('every length to n = 10 has windows that differ, and starts at the least', () => {
    for (const { n, length, bits } of loopsOf(written, range(3, 10))) {
      const windows = windowsOf(bits, n);
      expect([bits.length, new Set(windows).size]).toEqual([length, length]);
      expect(windows[0]).toBe(windows.reduce((a, b) => (b < a ? b : a)));
    }
  });

  test('each loop is the one that the manual describes, which must never change', () => {
    for (const { n, length, bits, joining } of loopsOf(written, range(3, 7))) {
      if (length >= 2 ** n - 1) continue;
      const spare = joinCycles(parseSettings({ n: String(n), rule: 'granddaddy' }));
      expect(bits).toBe(describedLoop(joining, length) ?? describedLoop(spare, length));
    }
  });
});

test('a loop streams from any start, and its windows are located', () => {
  fc.assert(
    fc.property(
      anySettings(3, IS_EXHAUSTIVE ? 13 : 10),
      fc.nat(),
      fc.nat(),
      (settings, less, place) => {
        const { n } = settings;
        const rule = createRule({ ...writeSettings(settings), n });
        const period = 2 ** n - (less % (less % 2 ? 2 ** (n - 1) : 3));
        const loop = bitsOf(rule, { period });
        const [windows, position] = [windowsOf(loop, n), place % period];
        expect(new Set(windows).size).toBe(period);
        const turned = loop.repeat(5).slice(position);
        expect(bitsOf(rule, { period, position, linear: true })).toBe(
          turned.slice(0, period + n - 1),
        );
        expect(bitsOf(rule, { period, start: windows[position], length: 3 * period })).toBe(
          turned.slice(0, 3 * period),
        );
        expect(locate(rule, [windows[position], turned.slice(0, 2 * period)], { period })).toEqual([
          BigInt(position),
          BigInt(position),
        ]);
      },
    ),
    { numRuns: 200 },
  );
});

test.each([21, 27, 32])('one less than a period leaves out a zero at n = %i', (n) => {
  const rule = createRule({ n, rule: 'granddaddy' });
  const period = 2 ** n - 1;
  expect(bitsOf(rule, { period, length: 500 })).toBe(bitsOf(rule, { length: 501 }).slice(1));
  for (const back of range(1, 70)) {
    const whole = bitsOf(rule, { position: 2 ** n - back, length: 201 });
    expect(bitsOf(rule, { period, position: period - back, length: 200 })).toBe(
      whole.slice(0, back) + whole.slice(back + 1),
    );
  }
});

test.each([
  [7, 6],
  [9, 5],
  [11, 9],
  [15, 14],
])('prbs%i is the register’s own output', (n, tap) => {
  const bits = [...Array(n - 1).fill(0), 1];
  while (bits.length < 2 ** n - 1) bits.push(bits.at(-n) ^ bits.at(-tap));
  const rule = createRule({ rule: 'jansen', register: `prbs${n}` });
  expect(bitsOf(rule, { period: 2 ** n - 1 })).toBe(bits.join(''));
});

test.each([
  [3, 2],
  [4, 3],
  [7, 6],
  [15, 14],
  [21, 19],
  [23, 18],
])('xnor:%i,%i is the register’s own output, from any position', (n, tap) => {
  const period = 2 ** n - 1;
  const values = new Uint8Array(period + 200);
  for (let t = n; t < values.length; t++) values[t] = values[t - n] ^ values[t - tap] ^ 1;
  const bits = Buffer.from(values.map((bit) => 48 + bit)).toString();
  const rule = createRule({ register: `xnor:${n},${tap}` });
  expect(sha256(bitsOf(rule, { period, length: bits.length }))).toBe(sha256(bits));

  // Positions shift at the run of ones, which is one shorter than in the de Bruijn sequence.
  const ones = bits.indexOf('1'.repeat(n - 1));
  for (const position of [0, 1, ones - 2, ones - 1, ones, ones + 1, period - 1]) {
    const stretch = bits.slice(position, position + 150);
    expect(bitsOf(rule, { period, position, length: 150 })).toBe(stretch);
    expect(locate(rule, stretch, { period })).toBe(BigInt(position));
  }
  expect(() => locate(rule, '1'.repeat(n), { period })).toThrow(/not in this loop/);
});

test.each(['ccr', 'csr', 'xnor:6,4', 'c0+c2+c1*c2+1'])(
  'on %s, which has no cycle of all states but the ones, the zeros are left out',
  (register) => {
    const rule = createRule({ n: 6, rule: 'jansen', register });
    expect(bitsOf(rule, { period: 63 })).toBe(bitsOf(rule).slice(1));
  },
);

test('refuses a length that does not fit, and a window that the loop lacks', () => {
  const rule = createRule({ n: 6, rule: 'sala' });
  expect(() => streamSequence(rule, { period: 360 })).toThrow(/from 33 to 64 bits.*needs n = 9/);
  for (const period of [4, 40.5, -40, NaN, 2 ** 20 + 1, 2 ** 33 - 1])
    expect(() => streamSequence(rule, { period })).toThrow(/from 5 to 1,048,576/);
  expect(() => streamSequence(rule, { period: 40, position: 40 })).toThrow(/from 0 to 39/);
  for (const period of [40, 63]) {
    const loop = bitsOf(rule, { period, linear: true });
    const start = windowsOf(bitsOf(rule), 6).find((window) => !loop.includes(window));
    expect(() => streamSequence(rule, { period, start })).toThrow(InputError);
    expect(() => locate(rule, start, { period })).toThrow(/not in this loop/);
  }
});

// Digests of released loops. They also hold the order of the joins, which the manual's steps take as given.
test.each([
  [
    { n: 9, rule: 'upsilon2' },
    360,
    '6561dd29d90e4bf9cbcd1ee2d0746ea3cc2bd2acd045b725e06f2969a8d38ade',
  ],
  [
    { n: 6, rule: 'psi2', k: 1 },
    52,
    'dd46359957b21d152a03c84340ab74134da58f3ba55cbef452d5428179b3303e',
  ],
  [
    { n: 16, rule: 'random', k: 7 },
    50_000,
    '8c80537e535f326aad92be39dbe2e883fd1d0047b15d67e197f43ff2c1922a68',
  ],
])('the loop of %o at %i never changes', (options, period, digest) => {
  expect(sha256(bitsOf(createRule(options), { period }))).toBe(digest);
});
