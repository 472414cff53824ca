import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joinCycles } from '../../src/core/joining/run-rule.ts';
import { cyclesRow } from '../../src/core/registers/cycle-lengths.ts';
import { tabulateCycles } from '../../src/core/registers/cycles.ts';
import { countCycles } from '../../src/core/registers/feedback.ts';
import { sameAsNamed } from '../../src/core/registers/same-as-named.ts';
import { findShortRegisters, writeFactored } from '../../src/core/registers/short-registers.ts';
import { parseRegister } from '../../src/core/registers/spellings/parse-register.ts';
import { withOrder } from '../../src/core/settings/changes.ts';
import { describeAcross } from '../../src/core/settings/describe.ts';
import { parseSettings } from '../../src/core/settings/settings.ts';
import { plainText } from '../../src/core/text/notation.ts';
import { parseTreeJson, treeJson } from '../../src/core/tree-files/tree-file.ts';
import {
  countSpanningTrees,
  createRule,
  InputError,
  nextBit,
  streamSequence,
  surveyRule,
} from '../../src/index.ts';
import { anyBits, feedbackAt, fixture, range, settingsOf, sha256 } from '../support/helpers.js';

const { registers, linearWithNoCycleOver2n } = fixture('registers-in-n');
const bitsOf = (options, stretch) => [...streamSequence(createRule(options), stretch)].join('');

test.each(registers)(
  '$register has its cycles, trees and sequence at each n',
  ({ register, orders, stretches }) => {
    for (const { n, lengths, trees, jansen } of orders) {
      const row = cyclesRow(parseRegister(register), n, trees !== undefined);
      expect([row.lengths, row.trees]).toEqual([lengths, trees]);
      expect(sha256(bitsOf({ n, register }))).toBe(jansen);
    }
    for (const { n, length, jansen } of stretches)
      expect(sha256(bitsOf({ n, register }, { length }))).toBe(jansen);
  },
);

test.each([
  'x^n+x^(n-1)+x+1',
  'x^{n} + x^{n-1} + x + 1',
  'xⁿ + xⁿ⁻¹ + x + 1',
  'f(x) = x**n + x**(-1+n) + x - 1',
  '(x+1)(x^(n-1)+1)',
  'x^(2n-n)+x^(2(n-1)//2)+x+1',
  String.raw`\frac{(x^{n-1}+1)(x^2+1)}{x+1}`,
  '1 + z^-1 + z^-(n-1) + z^{-n}',
  '1+z^-1+z^(-n+1)+z^-n',
  'c0+c1+c[n-1]',
  'c_0 + c_1 + c_{n-1}',
  'c[n-n] + c[n//n] + c[(2*n-1)//2]',
  'state[0] ^ state[1] ^ state[-1]',
  'return (s[0] + s[1] + s[-1]) % 2',
  'new_bit = (bits[0] + bits[1] + bits[n - 1]) & 1',
  'lambda s: s[0] ^ s[1] ^ s[-1]',
])('%s is the PRR at every n', (text) => {
  for (const n of [3, 4, 7, 32, 33, 200])
    expect(feedbackAt(text, n).terms).toEqual([[0], [1], [n - 1]]);
  expect(sameAsNamed(parseRegister(text), 3).sentence).toBe('This is the PRR.');
});

test.each([
  ['(x^(n+1)+1)/(x+1)', 3, 'This is the PSR.'],
  ['c0+1', 9, 'This is the CCR.'],
  ['c0+c1+c5', 6, 'This is the PRR at n = 6, but not at n = 7.'],
  ['x^6+x^5+x+1', 6, 'This is the PRR at n = 6.'],
  ['(1+x)^n', 8, 'This is the PCR at n = 8, but not at n = 9.'],
  ['(1+x)^n', 6, undefined],
  ['prr', 6, undefined],
])('%s at n = %i: %s', (text, n, sentence) => {
  expect(sameAsNamed(parseRegister(text), n)?.sentence).toBe(sentence);
});

test('a cell’s number is worked out as Python does', () => {
  const leaf = fc.oneof(
    fc.constant(['n', (n) => n]),
    fc.nat(9).map((value) => [String(value), () => value]),
  );
  const operators = {
    '+': (a, b) => a + b,
    '-': (a, b) => a - b,
    '*': (a, b) => a * b,
    '//': (a, b) => (b === 0 ? NaN : Math.floor(a / b)),
  };
  const { integer } = fc.letrec((tie) => ({
    integer: fc.oneof(
      { maxDepth: 3 },
      leaf,
      fc
        .tuple(tie('integer'), fc.constantFrom(...Object.keys(operators)), tie('integer'))
        .map(([[a, f], sign, [b, g]]) => [
          `(${a} ${sign} ${b})`,
          (n) => operators[sign](f(n), g(n)),
        ]),
    ),
  }));
  let found = 0;
  fc.assert(
    fc.property(integer, fc.integer({ min: 3, max: 20 }), ([text, valueAt], n) => {
      const terms = () => feedbackAt(`c0+c[${text}]`, n).terms;
      if (!(valueAt(n) > 0 && valueAt(n) < n)) return void expect(terms).toThrow(InputError);
      found++;
      expect(terms()).toEqual([[0], [valueAt(n)]]);
    }),
    { numRuns: 2000 },
  );
  expect(found).toBeGreaterThan(300);
  expect(feedbackAt('c0+c[1+n//2*2-3]', 9).id).toBe('c0+c6');
});

test.each([
  ['(x^(n//2)+1)^2', 7, /At n = 7 the polynomial has degree 6/],
  ['(x^(n+2)+1)/(x^2+x+1)', 6, /At n = 6 the division leaves a remainder/],
  ['x^n+x^(n-5)+1', 4, /At n = 4 a power has the wrong sign/],
  ['x^n+x^(n-5)+1', 5, /At n = 5 the register is singular/],
  ['c0+c[n-7]', 6, /At n = 6 there is no cell “c\[n-7\]”/],
  ['s[0]^s[-7]', 6, /no cell “s\[-7\]”/],
  ['c0+c[1//(n-6)]', 6, /divides by zero/],
  ['x^n+1/(x+x)', 6, /divides by zero/],
  ['x^(n*n*n)+1', 100, /degree above 16,384/],
  ['x^n+x+1', 100, /cycle of more than 65,536 states/],
  ['c0+c1*c[n-1]', 25, /not linear/],
  ['(s[0] + s[1] & s[2]) % 2', 6, /Add brackets/],
  ['state[0] ^ state[1] and state[2]', 6, /Add brackets/],
  ['sum(state) % 2', 6, /all the cells is psr/],
  ['s[t] = s[t-n] + s[t-1]', 6, /For a register in n/],
  ['x_1+x_2+x_n', 6, /the last is c\[n-1\]/],
  ['state[0] ^ state[1] & state[2] + state[3]', 6, /Add brackets/],
  ['c0+c[n/2]', 6, /needs \/\//],
  ['x^2n+1', 6, /needs a term at “n\+1”/],
  ['x^n^2+1', 6, /needs a \+ or a \*/],
  ['(x^(n+2)+1)/(x+1)(x+1)', 6, /brackets round the whole divisor/],
  [`x^${'('.repeat(900)}n`, 6, /fewer brackets/],
  [`x^${'-'.repeat(3000)}n`, 6, /fewer brackets/],
])('%s at n = %i is refused', (text, n, message) => {
  expect(() => feedbackAt(text, n)).toThrow(message);
});

test.each([
  ['x^n+x^(8-n)+1', 5, 'c0+c3'],
  ['state[0] ^ state[1] & state[-1]', 6, 'c0+c1*c5'],
  ['state[0] + state[n-1] & 1', 6, 'c0+c5'],
  ['state[0] ^ (state[1] and state[2])', 6, 'c0+c1*c2'],
  ['s[0] + s[1] & s[2]', 6, 'c0+c1*c2'],
])('%s at n = %i is %s', (text, n, id) => expect(feedbackAt(text, n).id).toBe(id));

test('! binds tighter than a power', () => {
  expect(feedbackAt('!x^3', 3).id).toBe(feedbackAt('(1+x)^3', 3).id);
});

test('a survey works the register out at each n, also from a rule that the library returned', () => {
  const options = { n: 6, register: 'c0+c1+c[n-1]' };
  for (const rule of [options, createRule(options)])
    expect(surveyRule(rule, { from: 6, to: 10 }).map(({ swaps }) => swaps)).toEqual([
      11, 19, 29, 51, 89,
    ]);
});

test('a survey marks each n at which the register does not exist, and goes on', () => {
  expect(surveyRule({ register: '(x^(n//2)+1)^2' }, { from: 5, to: 7 })).toEqual([
    { n: 5, missing: 'At n = 5 the polynomial has degree 4.' },
    expect.objectContaining({ n: 6, swaps: 13 }),
    { n: 7, missing: 'At n = 7 the polynomial has degree 6.' },
  ]);
});

test('a saved tree keeps the register as it was written', () => {
  const settings = parseSettings({ n: '6', rule: 'jansen', register: 'c0 + c1 + c[n-1] + 1' });
  const opened = parseTreeJson(treeJson(joinCycles(settings)));
  expect(withOrder(opened, 7)).toEqual({ ...settings, n: 7 });
});

test('the longest cycle and the count of cycles, found with no table, are those of the table', () => {
  const anyAffine = fc.integer({ min: 3, max: 11 }).chain((n) => anyBits(n));
  fc.assert(
    fc.property(anyAffine, (chosen) => {
      const terms = [...chosen].flatMap((bit, i) => (bit === '1' ? [i === 0 ? '1' : `c${i}`] : []));
      const feedback = feedbackAt(['c0', ...terms].join('+'), chosen.length);
      const { count, period } = tabulateCycles(feedback);
      expect([countCycles(feedback), feedback.shortCycles.longest]).toEqual([
        BigInt(count),
        Math.max(...period),
      ]);
    }),
    { numRuns: 400 },
  );
});

/** Jansen's rule, word for word: run round each cycle, and keep its least state. */
function literalJansen(taps, constant, state) {
  const step = (at) => at.slice(1) + taps.reduce((sum, cell) => sum ^ at[cell], constant);
  function isLeast(first) {
    for (let at = step(first); at !== first; at = step(at)) if (at < first) return false;
    return first.includes('1');
  }
  return step(state).at(-1) ^ ['0', '1'].some((bit) => isLeast(state.slice(1) + bit));
}

test.each([
  ['c0+c1+c[n-1]+1', (n) => [0, 1, n - 1], 1],
  ['(x^(n-2)+1)(x^2+1)', (n) => [0, 2, n - 2], 0],
  ['(x^(n+1)+1)/(x+1)', (n) => range(0, n - 1), 0],
])('Jansen’s rule on %s needs no table', (register, tapsAt, constant) => {
  for (const n of [25, 31, 32, 33, 64, 65, 97]) {
    const bits = bitsOf({ n, register }, { length: 600 });
    for (let at = 0; at + n < bits.length; at++)
      expect(Number(bits[at + n])).toBe(literalJansen(tapsAt(n), constant, bits.slice(at, at + n)));
  }
  const state = '11'.padStart(4096, '0');
  expect(nextBit(createRule({ n: 4096, register }), state)).toBe(
    literalJansen(tapsAt(4096), constant, state),
  );
  expect(() => countSpanningTrees(createRule({ n: 64, register }))).toThrow(/up to 120 cycles/);
});

test('above n = 32 a formula’s cycle() runs on a typed register, and a rule can be passed back', () => {
  const formula = "return any('1' in s and s == min(cycle(s)) for s in [u + '0', u + '1'])";
  const [options, stretch] = [{ register: '(1+x)^40' }, { length: 200 }];
  expect(bitsOf({ ...options, formula }, stretch)).toBe(bitsOf(options, stretch));
  expect(createRule(createRule({ register: '(x^1001+1)/(x+1)' })).n).toBe(1000);
});

test.each(linearWithNoCycleOver2n)(
  '$count linear registers at n = $n have no cycle over 2n',
  ({ n, count }) => {
    const found = findShortRegisters({ n, bound: 2 * n });
    expect(found).toHaveLength(count);
    for (const { polynomial, longest } of found) {
      const { terms, shortCycles } = feedbackAt(writeFactored(polynomial), n);
      expect([terms.reduce((sum, [cell]) => sum + 2 ** cell, 2 ** n), shortCycles.longest]).toEqual(
        [polynomial, longest],
      );
    }
  },
);

test('a register is shown in irreducible factors', () => {
  expect([0b1000001, 0b1001001, 0b10000001].map(writeFactored)).toEqual([
    '(x+1)^2(x^2+x+1)^2',
    'x^6+x^3+1',
    '(x+1)(x^3+x+1)(x^3+x^2+1)',
  ]);
});

test.each([
  [{ rule: 'psi2', k: 1 }, 'Ψ2, k = 1'],
  [{ n: 8, rule: 'psi2', k: 50 }, 'Ψ2, k = 50 (for n ≤ 6, k is too large and wraps round)'],
  [{ rule: 'psi1', k: '1,6' }, 'Ψ1, K = {1,n}'],
  [
    { rule: 'psi1', k: '4' },
    'Ψ1, K = {1,4,n} (for n ≤ 5, members of K above n − 2 are left out, except n)',
  ],
])('across n, %j is called %s', (options, name) => {
  expect(plainText(describeAcross(settingsOf(options), range(3, 20)))).toBe(name);
});
