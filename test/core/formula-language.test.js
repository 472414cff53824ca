// The language's refusals, advice and limits. What it accepts is compared with CPython in formula-cpython.test.js.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { FormulaError } from '../../src/core/formula/fault.ts';
import { compileFormula, usesK, warningsIn } from '../../src/core/formula/interpreter.ts';
import { tidyFormula } from '../../src/core/formula/text.ts';
import { FUNCTIONS, GIVEN, METHODS, MODULES } from '../../src/core/formula/vocabulary.ts';
import { feedbackOf } from '../../src/core/settings/settings.ts';
import { range, settingsOf } from '../support/helpers.js';

const INPUTS = { n: 4, k: 2n, feedback: feedbackOf(settingsOf({ n: 4, rule: 'sala' })) };
const LABELS = range(0, 7).map((value) => value.toString(2).padStart(3, '0'));

function swappedBy(text, inputs) {
  const swaps = compileFormula(tidyFormula(text), { ...INPUTS, ...inputs });
  return LABELS.filter((u) => swaps(u));
}

function errorOf(text) {
  try {
    swappedBy(text);
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    return error;
  }
}

const refusalOf = (text) => errorOf(text)?.message;

test.each([
  ['-7 // 2 == -4 and 7 // -2 == -4 and -7 % 3 == 2 and 7 % -3 == -2'],
  ['1 < 2 < 3 and not 3 > 2 > 2'],
  ["(0 or 'a') == 'a' and (1 and []) == []"],
  ['9007199254740991 + 2 == 2**53 + 1 != 2**53'],
  ['range(1 - 2**53, 2**53, 900719925474099)[-1] == 9007199254740989'],
  ['2**53 - 2 not in range(1 - 2**53, 2**53, 4) and len(range(0, 2**53, 2**40)) == 8192'],
  ['repr([{1} & {True, 2}, {1, 2} & {True}]) == "[{1}, {True}]" and range(3).count(2) == 1'],
  ["runs('00010') == [3, 1, 1] and rotate('00101', -1) == '10010'"],
  ["Lambda('000') == '000' and Theta('111', 5) == '111'"],
  ["Lambda('0101100', 3 * 10**30 + 2) == '1000101'"],
  ['Lambda([0, 1, 0, 1, 1]) == [0, 1, 1, 0, 1] and complement((0, 1)) == (1, 0)'],
  ['rotations((0, 1)) == [(0, 1), (1, 0)] and conecklace([0, 0]) and ones([1, 1, 0]) == 2'],
  ['cycle([0, 0, 0, 1])[1] == [0, 0, 1, 1] and necklace([1, 2, 1, 3]) and not necklace([2, 1])'],
])('%s', (expression) => expect(swappedBy(`return ${expression}`)).toEqual(LABELS));

describe('a whole program', () => {
  const ENDS_IN_ONE = ['001', '011', '101', '111'];
  test.each([
    [
      "def swaps(label: str) -> bool:\n    '''Ends in 1 — that’s all.'''\n    return label[-1] == '1'",
    ],
    ["def swaps(u, k, n):\n    return u[n - k] == '1'"],
    ["swaps = lambda u: u[-1] == '1'"],
    ["def swaps(u):\n  return u[-1] == '1'\nif __name__ == '__main__':\n  print(swaps('1') / 2)"],
    ['from typing import List\nBits = List[int]\ndef next_bit(c: Bits):\n  return c[0] ^ c[1]'],
    ['def next_bit(c):\n  first = c.pop(0)\n  return first != c[0]'],
    ["swaps = u[-1] == '1'\nreturn swaps"],
    ["Bits = u\nint = -1\nlast = Bits[int]\nreturn last == '1'"],
    ["__name__ = '__main__'\nif __name__ == '__main__':\n  return u[-1] == '1'\nreturn 0"],
  ])('%j', (text) => expect(swappedBy(text)).toEqual(ENDS_IN_ONE));

  test('k may be of any size', () =>
    expect(swappedBy('return k % 8 == int(u, 2)', { k: 2n ** 200n + 5n })).toEqual(['101']));

  test('a function with another name is renamed everywhere, and nowhere else', () => {
    const text = (name) =>
      `def helper(c):\n  return c[0]\ndef ${name}(c, d=0):\n  'rule'\n  return ${name}(c, 1) if d == 0 else helper(c)`;
    const { message, fixes } = errorOf(text('rule'));
    expect(message).toMatch(/line 3, column 1: Rename rule to swaps if .* or to next_bit if/);
    expect(fixes).toEqual([
      { label: 'Rename rule to swaps', text: text('swaps') },
      { label: 'Rename rule to next_bit', text: text('next_bit') },
    ]);
  });
});

test('a script on strings, with a driver and prints, runs after the offered corrections', () => {
  let text = `def rule(state):
    return '1' if state[0] != state[1] else '0'
def generate(n):
    s = '0' * n
    for _ in range(2 ** n):
        print(s)
        s = s[1:] + rule(s)
for m in (3, 4):
    print(generate(m))
print('done')`;
  for (const label of ['Remove every print', 'Rename rule to next_bit', 'Add the conversions'])
    text = errorOf(text).fixes.find((fix) => fix.label === label).text;
  expect(swappedBy(text)).toEqual(['001', '011', '101', '111']);
});

describe('nothing depends on the order of the labels', () => {
  const program = (top, line) => `${top}\ndef swaps(u):\n  ${line}\n  return True`;
  test.each([
    ['seen = set()', 'seen.add(u)'],
    ['seen = {}', 'seen[u] = 1'],
    ['seen = {}', 'seen.setdefault(u)'],
    ['seen = [0]', 'seen[0] += 1'],
    ['seen = [0]', 'del seen[:]'],
    ['seen = ([],)', 'x = seen[0]; x += [u]'],
    ['seen = [1, 0]', 'seen.sort()'],
    ['seen = {b: [] for b in {0, 1}}', 'seen[0].append(u)'],
    ['counter = iter(range(99))', 'next(counter)'],
    ['counter = map(str, range(99))', 'list(zip(counter, u))'],
    ['def f(u, memo={}):\n  memo[u] = 1', 'f(u)'],
  ])('%j, then %j', (top, line) =>
    expect(refusalOf(program(top, line))).toMatch(/u = '000'.*read-only.*“seen” set.*@lru_cache/),
  );

  test('the first label may not change a cached result, since later ones may not', () => {
    const top = 'from functools import cache\n@cache\ndef f():\n  return []';
    expect(refusalOf(program(top, 'f().append(u)'))).toMatch(/u = '000'.*cached function/);
  });

  test('a cache tells True from 1', () => {
    const top = 'from functools import cache\n@cache\ndef f(x):\n  return str(x)';
    expect(swappedBy(`${top}\ndef swaps(u):\n  return f(u == '000' or 1) == '1'`)).toEqual(
      LABELS.slice(1),
    );
  });
});

describe('the order of a set', () => {
  const withSet = (code) => `s = {'b', 'a', 'cc'}\nseen = []\n${code}`;
  test.each([
    ['for x in s:\n  return x'],
    ['return list(s)[0]'],
    ['return list(s) == ["a", "b", "cc"]'],
    ['return [x for x in s].pop()'],
    ['return next(x for y in u for x in s)'],
    ["return ''.join(map(str, s))"],
    ['return s.pop()'],
    ['a, b, c = s\nreturn a'],
    ['return min(s, key=len)'],
    ['return sorted(s, key=len)'],
    ['return list({x: 0 for x in s})[0]'],
    ['return {len(x): x for x in s}[1]'],
    ['return [seen.append(x) for x in s]'],
    ['return sorted(s, key=lambda x: seen.append(x) or x)'],
    ['return sum(len(f()) for f in [lambda: x for x in s])'],
    ["g = (x for x in s)\nreturn 'a' in g and sorted(g)"],
    ['return tuple(s)'],
    ['return str(s)'],
    ['return list(zip(s, u))'],
  ])('could change %j', (code) =>
    expect(refusalOf(withSet(code))).toMatch(/Put sorted\( \) around|Sort the set first/),
  );

  test.each([
    ["return sorted(s) == ['a', 'b', 'cc'] and min(s) == 'a' and max(s, key=len) == 'cc'"],
    ['return sum(len(x) for x in s) == 4 and all(map(len, s)) and {len(x) for x in s} == {1, 2}'],
    ["x = list(s)\nx.sort()\nreturn x[0] == 'a' and len([y for y in s if y > 'a']) == 2"],
    ["return {x: len(x) for x in s}['cc'] == 2 and list({u})[0] == u"],
  ])('cannot change %j', (code) => expect(swappedBy(withSet(code))).toEqual(LABELS));
});

describe('a refusal gives the place, the label and a way on', () => {
  test.each([
    ['import os', 'line 1, column 1: A formula cannot import os'],
    [
      'from math import log2\nreturn 1',
      'cannot use math.log2. A formula has only whole numbers. x.bit_length()',
    ],
    [
      'import math\nreturn math.sqrt(n)',
      "line 2, column 8, with u = '000' at n = 4: A formula cannot use math.sqrt",
    ],
    ['from collections import Counter\nreturn 1', 'Count with x.count(item)'],
    ['return product(u)', 'Put this line first: from itertools import product'],
    ['return 1/2', 'column 9: A formula has only whole numbers. Divide with //'],
    ['return 1.5', 'only whole numbers'],
    ['return 2 ** -1', 'A negative power is a fraction'],
    ['def swaps(u):\n  yield u', 'line 2, column 3: A formula cannot use yield. Append'],
    ['try:\n  return 1\nexcept E:\n  pass', 'cannot use try. Test for the case first'],
    ['class A:\n  pass', 'cannot define a class'],
    ['def swaps(u):\n  global x', 'cannot use global or nonlocal'],
    ['if (x := 1):\n  return x', 'cannot use :=. Assign'],
    ['print(u)\nreturn 1', 'cannot use print. It has no output, so write pass'],
    ['return u is u', 'Compare with == or !='],
    ['return ~u', 'write complement(x)'],
    ['return u & 1', 'int(x, 2) gives its value'],
    ['return u && u', 'Write “and” in place of &&'],
    ['return u +', 'column 11: The line ends too soon'],
    ['for x in u\n  return 1', 'A loop is written as'],
    ['"A note.\nreturn 1', 'This string does not end'],
    ['break', 'not inside a loop'],
    ['x = 1', 'never returns'],
    ['u == u\nreturn 1', 'This value is not used'],
    ['return neklace(u)', 'no name “neklace”. Did you mean necklace?'],
    ['return necklace', 'Call it as necklace(x)'],
    ['return ones()', 'column 8: ones was given too few arguments. Call it as ones(x)'],
    ['ones = ones(u)\nreturn ones', 'hides the function. Rename it'],
    ['return 1 // ones(u)', "column 8, with u = '000' at n = 4: This divides by zero"],
    [
      "if u == '101':\n  return u[3]\nreturn 0",
      "line 2, column 10, with u = '101' at n = 4: The index 3",
    ],
    ['x = [][0]\ndef swaps(u):\n  pass', 'line 1, column 5, at n = 4: The index 0'],
    ['return u + 1', 'cannot add a string and a number'],
    ['return min([])', 'add default=0'],
    ["u[0] = '1'\nreturn u", 'cannot change a string. Make a list of it first'],
    ['return {[1]}', 'Put tuple( ) around it'],
    ["if '1' in u:\n  x = 1\nreturn x", 'x has no value yet'],
    ['t = 0\ndef swaps(u):\n  t += 1', 'hides the t outside it'],
    ["assert n > 4, f'n ≥ 5, not {n}'\nreturn 1", 'This assertion fails: “n ≥ 5, not 4”'],
    ["raise ValueError('no')\nreturn 1", 'raises ValueError: “no”'],
    ['return u\u0000', 'column 9: There is an invisible character'],
    ['def swaps(u):\n  pass\nreturn 1', 'line 3, column 1: This return is outside swaps'],
    ["def next_bit(c):\n  return '1'", 'Put int( ) around it'],
    ["from typing import TypeVar\nT = TypeVar('T')\nreturn 1", 'so delete this line'],
    ['def swaps(u, m):\n  pass', 'swaps must take one argument'],
    ['def swaps(u):\n  pass\ndef next_bit(c):\n  pass', 'both swaps and next_bit'],
    ['def f(a, b):\n  pass', 'No function here is a rule'],
    [
      'def next_bit(c):\n  return c[9] if c[1] == 1 else c[0]',
      'The index 9 is outside a list of 4 items. Use -4 to 3.',
    ],
    ['def prefer_one(n):\n  pass', 'No function here is a rule'],
    ['1 def swaps(u):\n2     return 1', 'Delete the line numbers'],
    ['def swaps(u):\nreturn 1', 'line 2, column 1: Indent this line'],
    ['def next_bit(c):\n  return c[1]', 'gives 0 after both 0000 and 1000'],
    [
      'def next_bit(c):\n  return c[1:] + [c[0]]',
      'must return the number 0 or 1, and it returns [0, 0, 0, 1]',
    ],
  ])('%j', (text, message) => expect(refusalOf(text)).toContain(message));

  test.each([
    ['return u[0] == ‘1’', 'column 16: This is a curly quote', "return u[0] == '1'"],
    ['return u == “1” # it’s “so”', 'Type " in its place', 'return u == "1" # it’s “so”'],
    ['return n − 1', 'typographic minus or dash, which Python cannot read. Type -', 'return n - 1'],
    ['if u:\n\u00a0\u00a0return 1', 'line 2, column 1: This is a no-break', 'if u:\n  return 1'],
  ])('a pasted character is named, and can be replaced: %j', (text, message, fixed) => {
    expect(refusalOf(text)).toContain(message);
    expect(errorOf(text).fixes[0].text).toBe(fixed);
    expect(errorOf(fixed)).toBeUndefined();
  });

  const STEPS = '1,000,000 steps';
  test.each([
    ['length', `return 1 #${'x'.repeat(9991)}`, 'may have 10,000 characters'],
    ['brackets', `return ${'('.repeat(101)}1${')'.repeat(101)}`, 'nested more than 100'],
    ['signs', `return ${'-'.repeat(9000)}1`, 'nested'],
    ['a chain', `return 1${'+1'.repeat(4900)}`, 'nested'],
    ['a string', "return 'a' * 100001", 'may have 100,000 items'],
    ['a huge list', 'return [0] * 10**30', 'may have 100,000 items'],
    ['a huge width', "return f'{1:099999999999b}'", 'may have 100,000 items'],
    [
      'a huge product',
      'import itertools\nreturn next(itertools.product(u, repeat=10**9))',
      '100,000 items',
    ],
    ['doubling', 'while True:\n  u += u\nreturn u', 'may have 100,000 items'],
    ['a growing set', 'return set(range(10**9))', 'may have 100,000 items'],
    ['large keys', 'return {i << 64 for i in range(10**9)}', 'may have 100,000 items'],
    ['rotations', "return rotations('0' * 100000)", STEPS],
    ['an endless loop', 'while True:\n  pass\nreturn 1', STEPS],
    ['an endless iterator', 'from itertools import count\nreturn -1 in count()', STEPS],
    ['nested loops', 'return any(0 for i in range(9999) for j in range(9999))', STEPS],
    ['branching recursion', 'f = lambda m: m and f(m - 1) + f(m - 1)\nreturn f(60)', STEPS],
    ['endless recursion', 'def swaps(u):\n  return swaps(u)', 'nested more than 300 deep'],
    ['a power', 'return 9 ** 9 ** 9', 'may have 65,536 bits'],
    ['a shift', 'return 1 << 65536', 'may have 65,536 bits'],
    ['a factorial', 'return factorial(10**9)', 'may have 65,536 bits'],
    ['work on large numbers', 'x = 3**20000\nwhile x * x:\n  pass\nreturn 1', STEPS],
    [
      'shared lists',
      `a = [0]\nb = [0]\n${'a = [a, a]\nb = [b, b]\n'.repeat(60)}return a == b`,
      STEPS,
    ],
    ['shared tuples as a key', 'a = ()\nfor i in range(60):\n  a = a, a\nreturn {a}', STEPS],
    ['a list that holds itself', 'a = []\na.append(a)\nreturn str(a)', 'nested too deeply'],
    [
      'the top level’s memory',
      't = [[0] * 10**6 for i in range(999)]\nswaps = len',
      'line 1, column 1, at n = 4: The top level makes more than 500 MB',
    ],
  ])('past the limit on %s', (_, text, message) => expect(refusalOf(text)).toContain(message));
});

test('no name, attribute or index reaches JavaScript', () => {
  const names = [
    ...[Object, Array, String, Function, Map].flatMap(({ prototype }) =>
      Object.getOwnPropertyNames(prototype),
    ),
    ...['globalThis', 'process', 'eval', 'Function', 'this', 'undefined', 'held', 'owner', 'run'],
  ].filter(
    (name) => ![FUNCTIONS, ...Object.values(METHODS)].some((table) => Object.hasOwn(table, name)),
  );
  for (const name of names) {
    const attributes = ['u', '[u]', '{u}', 'len', 'math'].flatMap((of) => [
      `${of}.${name}`,
      `${of}.${name}(u)`,
    ]);
    const items = [`[u]['${name}']`, `dict()['${name}']`, `'{${name}}'.format()`];
    for (const use of [name, `${name}(u)`, ...attributes, ...items])
      expect(refusalOf(`import math\nreturn ${use}`), use).toMatch(/^Formula, line 2/);
    expect(refusalOf(`import ${name}\nreturn 1`), name).toMatch(/^Formula, line 1/);
  }
  expect(swappedBy("__proto__ = u\nconstructor = '101'\nreturn __proto__ == constructor")).toEqual([
    '101',
  ]);
});

test.each([
  ['return Lambda(u, k)', true],
  ["return f'{k}' in u", true],
  ['k = k % 3\nreturn u[k]', true],
  ["if u[0] == '0':\n  k = 1\nreturn k", true],
  ['return [k for k in range(k)]', true],
  ['def swaps(u):\n  return k', true],
  ['def swaps(u, k):\n  return k', true],
  ['def f(k):\n  return k\ndef swaps(u):\n  return f(k)', true],
  ["return 'k' # k", false],
  ['k = ones(u)\nreturn k', false],
  ['if u:\n  k = 1\nelse:\n  k = 2\nreturn k', false],
  ['return any(u[k] for k in range(3))', false],
  ['for k in range(3):\n  return u[k]', false],
  ['return sorted(u, key=lambda k: k)', false],
  ['def f(k):\n  return k\ndef swaps(u):\n  return f(k=1)', false],
  ['k = 2\ndef swaps(u):\n  return k', false],
])('whether %j uses k', (text, expected) => expect(usesK(text)).toBe(expected));

describe('a comparison that can never be true', () => {
  const warned = (text) => warningsIn(text).map(({ span }) => text.slice(span.from, span.to));
  test.each([
    ['return u[0] == 0', 'u[0] == 0'],
    ['return u[-1] != 1', 'u[-1] != 1'],
    ["w = u + '1'\nreturn w[0] == w[1] == 1", 'w[0] == w[1] == 1'],
    ['return sum(b == 1 for b in u)', 'b == 1'],
    ['for r in rotations(u):\n  return r[0] in (0, 1)', 'r[0] in (0, 1)'],
    ["return ones(u) == '1'", "ones(u) == '1'"],
    ["def next_bit(c):\n  return c[0] == '1'", "c[0] == '1'"],
    ["def next_bit(c):\n  return c[1:] == '000'", "c[1:] == '000'"],
    ['def next_bit(c):\n  return c[:2] == (0, 0)', 'c[:2] == (0, 0)'],
    ['n = 6\ndef swaps(u):\n  return n', 'n = 6'],
  ])('is marked in %j', (text, part) => expect(warned(text)).toEqual([part]));

  test.each([
    ["return u[0] == '0' and int(u[1]) == 0"],
    ['u = [int(b) for b in u]\nreturn u[0] == 0'],
    ['x = u\nx = 1\nreturn x == 1'],
    ["x = [0]\nx.append('1')\nreturn u[0] in x"],
    ['def f(u):\n  return u[0] == 0\nreturn f([0])'],
    ["def ones(x):\n  return '1'\nreturn ones(u) == '1'"],
    ['return any(u == 0 for u in range(2))'],
    ['def next_bit(c):\n  return c[0] == 0'],
  ])('is not in %j', (text) => expect(warned(text)).toEqual([]));
});

test('the manual lists every name', () => {
  const manual = readFileSync('docs/formulas.md', 'utf8');
  const tables = [GIVEN, FUNCTIONS, ...Object.values(METHODS), ...Object.values(MODULES)];
  for (const name of tables.flatMap(Object.keys))
    expect(manual).toMatch(new RegExp(`\`${name}\\b`));
});
