// The language's refusals and limits. What it accepts is compared with CPython in test/code.
import { describe, expect, test } from 'vitest';
import { compileFormula } from '../../src/core/formula/interpreter.ts';
import { FUNCTIONS, GIVEN, METHODS } from '../../src/core/formula/vocabulary.ts';
import { findRule } from '../../src/core/rules/catalogue.ts';
import { STARTERS } from '../../src/core/rules/formula-starters.ts';
import { asFormula, withStarter } from '../../src/core/settings/as-formula.ts';
import { feedbackOf, writeSettings } from '../../src/core/settings/settings.ts';
import {
  createRule,
  InputError,
  locate,
  nextBit,
  spanningTree,
  streamSequence,
  surveyRule,
} from '../../src/index.ts';
import { readFileSync } from 'node:fs';
import { formulaNamed, FORMULAS, SALA } from '../support/formulas.js';
import { familyOf, range, settingsOf, sha256 } from '../support/helpers.js';
import * as literal from '../support/literal.js';

const bitsOf = (options, stretch) => [...streamSequence(createRule(options), stretch)].join('');
const PRR = feedbackOf(settingsOf({ rule: 'sala' }));
const compile = (text, onLine) => compileFormula(text, { n: 6, k: 2, feedback: PRR }, onLine);

function refusalOf(formula) {
  try {
    createRule({ n: 4, formula });
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    return error.message;
  }
}

test.each(FORMULAS)('gives what CPython gives: $name', ({ formula, register, k, orders }) => {
  const rows = surveyRule({ formula, register, k }, { from: 3, to: 12 });
  for (const { sha256: digest, ...row } of orders) {
    expect(rows[row.n - 3]).toMatchObject(row);
    const bits = () => bitsOf({ n: row.n, formula, register, k });
    if (row.cyclesLeft === 1) expect(sha256(bits())).toBe(digest);
    else expect(bits).toThrow(`leaves ${row.cyclesLeft} cycles`);
  }
});

test.each([
  ['-7 // 2 == -4 and 7 // -2 == -4'],
  ['-7 % 3 == 2 and 7 % -3 == -2'],
  ["u[-1] == '1' and u[-9:2] == '00' and u[::-2] == '110'"],
  ['1 < 2 < 3 and not 3 > 2 > 2'],
  ["'0' and not '' and not [] and [0] and not 0"],
  ["(0 or 'a') == 'a' and (1 and []) == []"],
  ['True + True == 2 and [1] == [True]'],
  ['[1, 9] < [2] < [2, 0]'],
  ["runs('00010') == [3, 1, 1] and rotate(u, -1) == '10010'"],
  ["Lambda('000') == '000' and Theta('111', 5) == '111'"],
])('as in Python, %s', (expression) => {
  expect(compile(`return ${expression}`)('00101')).toBe(true);
});

describe('a refusal gives the place, the label and a way on', () => {
  test.each([
    ['import os', 'line 1, column 1: A formula cannot import'],
    [
      'x = 1\nfor x in u:\n  return 1',
      'line 2, column 1: A formula has no loops. Use a comprehension',
    ],
    ['def swaps(u):\n  return 1', 'Leave out the line with def'],
    ['return 1/2', 'column 9: A formula has only whole numbers. Divide with //'],
    ['return 2**3', 'no powers'],
    ['return (1, 2)', 'no tuples. Use a list'],
    ['return max(u, key=len)', 'cannot use key=. Compare lists'],
    ['return u +', 'column 11: The line ends too soon'],
    ['x = 1', 'never returns'],
    ['return neklace(u)', 'no function “neklace”. The functions are necklace'],
    ['return ones()', 'Call it as ones(x)'],
    ['return 1 // ones(u)', "column 8, with u = '000' at n = 4: This divides by zero"],
    [
      "if u == '101':\n  return u[3]\nreturn 0",
      "line 2, column 10, with u = '101' at n = 4: The index 3",
    ],
    ['return u + 1', 'cannot add a string and a number'],
    ['return min([])', 'add default=0'],
    ["if '1' in u:\n  x = 1\nreturn x", 'x has no value yet'],
    ['return u\u0000', 'column 9: There is an invisible character'],
  ])('%j', (formula, message) => expect(refusalOf(formula)).toContain(message));

  test.each([
    ['length', `return 1 #${'x'.repeat(9991)}`, 'may have 10,000 characters'],
    ['brackets', `return ${'('.repeat(101)}1${')'.repeat(101)}`, 'nested more than 100'],
    ['signs', `return ${'-'.repeat(9000)}1`, 'nested'],
    ['a chain', `return 1${'+1'.repeat(4900)}`, 'nested'],
    ['a string', "return 'a' * 100001", 'may have 100,000 items'],
    ['a huge list', 'return [0] * 9007199254740991', 'may have 100,000 items'],
    ['doubling', `x = u\n${'x = x + x\n'.repeat(60)}return x`, 'may have 100,000 items'],
    ['rotations', "return rotations('0' * 100000)", '1,000,000 steps'],
    ['a number', 'return 9007199254740991 + 2', 'beyond 2**53'],
    ['steps', 'return any(0 for i in range(9999) for j in range(9999))', '1,000,000 steps'],
    [
      'shared lists',
      `a = [0]\nb = [0]\n${'a = [a, a]\nb = [b, b]\n'.repeat(60)}return a == b`,
      'steps',
    ],
  ])('past the limit on %s', (_, formula, message) =>
    expect(refusalOf(formula)).toContain(message),
  );
});

test('no name, attribute or index reaches JavaScript', () => {
  const names = [
    ...[Object.prototype, Array.prototype, String.prototype].flatMap(Object.getOwnPropertyNames),
    ...['globalThis', 'process', 'eval', 'Function', 'this', 'undefined'],
  ].filter((name) => !Object.hasOwn(METHODS, name));
  for (const name of names)
    for (const use of [name, `${name}(u)`, `u.${name}`, `u.${name}(u)`, `[u]['${name}']`])
      expect(refusalOf(`return ${use}`), use).toMatch(/^Formula, line 1/);
  expect(
    bitsOf({
      n: 5,
      formula: `__proto__ = u\nconstructor = 1\n${SALA.replaceAll('(u)', '(__proto__)')}`,
    }),
  ).toBe(bitsOf({ n: 5, rule: 'sala' }));
});

test('the trace has only the lines that ran, with their values', () => {
  const lines = [];
  compile(formulaNamed('psi2').formula, (line) => lines.push(line))('10100');
  const shifted = literal.lambda(literal.lambda('10100'));
  expect(lines).toMatchObject([
    { line: 1, value: 'False' },
    { line: 3, value: 'True', calls: [{ code: 'Lambda(u, k)', value: `'${shifted}'` }] },
  ]);
});

describe('a starter', () => {
  test.each(STARTERS.filter(({ rule }) => rule))('equals its rule: $title', ({ rule }) => {
    const registers = findRule(rule).takesRegister
      ? ['prr', 'pcr', 'ccr', 'psr', 'c0+c1*c2']
      : [undefined];
    for (const n of range(3, 9))
      for (const settings of familyOf(rule, n, 12))
        for (const register of registers) {
          const known = register ? { ...settings, register } : settings;
          expect(bitsOf(writeSettings(asFormula(known)))).toBe(bitsOf(writeSettings(known)));
        }
  });

  test.each(STARTERS)('gives trees, unless it is called a near miss: $title', (starter) => {
    const options = writeSettings(withStarter(settingsOf({ rule: 'sala' }), starter));
    const failing = surveyRule({ ...options, ks: undefined }, { to: 10 }).find(
      ({ isTree }) => !isTree,
    );
    expect(failing?.n).toBe(starter.title.includes('near miss') ? 6 : undefined);
  });
});

test('several cycles: the refusal names what is cut off and what closes a circuit', () => {
  // At n = 4 the PRR has 6 cycles. These swaps join none of them to the state 1111.
  const formula = "return u in ['000', '001', '010', '011', '100', '110']";
  const next = (state) => literal.prr(state) ^ Number(formula.includes(`'${state.slice(1)}'`));
  const message = refusalOf(formula);
  expect(message).toContain(`leaves ${literal.countCycles(4, next)} cycles`);
  expect(message).toMatch(
    /6 swaps, where a tree has 5\. Of the register’s 6 cycles, 1 is cut off from the rest: P4 \(111\).*close a circuit/,
  );
});

test('one cycle that is no tree gives bits and positions, but no tree', () => {
  const rule = createRule({ n: 6, formula: formulaNamed('no tree').formula });
  const bits = [...streamSequence(rule)].join('');
  expect(bits).toBe(bitsOf({ n: 6, rule: 'pcr3' }));
  expect(locate(rule, '101101')).toBe(BigInt(bits.indexOf('101101')));
  expect(() => spanningTree(rule)).toThrow(/15 swaps, where a tree has 11/);
});

test.each([21, 32, 33, 100])('at n = %i it gives only stretches, marked as unchecked', (n) => {
  const rule = createRule({ n, formula: SALA });
  const start = '011'.repeat(n).slice(0, n);
  const expected = literal.sequence('sala', undefined, start, 300);
  expect(rule.unchecked).toBe(true);
  expect([...streamSequence(rule, { start, length: 300 })].join('')).toBe(expected);
  expect(nextBit(rule, start)).toBe(Number(expected[n]));
  expect(() => streamSequence(rule)).toThrow(/only a part of its sequence/);
  expect(() => locate(rule, start)).toThrow(/up to n = 20/);
});

test('the manual lists every name', () => {
  const manual = readFileSync('docs/formulas.md', 'utf8');
  for (const name of Object.keys({ ...GIVEN, ...FUNCTIONS, ...METHODS }))
    expect(manual).toMatch(new RegExp(`\`\\.?${name}\\b`));
});
