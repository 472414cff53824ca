import { expect, test } from 'vitest';
import { familyNamed } from '../support/formulas.js';
import * as literal from '../support/literal.js';
import { run } from './command.js';

const THEOREM_9 = familyNamed('Theorem 9');

const runWith = (line, { formula, ks }) =>
  run([...line.split(' '), '--formula', formula, ...(ks ? ['--ks', ks] : [])]);
const cellsOf = (out) =>
  out
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/));

test('--ks implies --family, whose rows are CPython’s', () => {
  const { status, out } = runWith('survey --orders 4-9 --json', THEOREM_9);
  expect([status, JSON.parse(out)]).toEqual([0, { rows: THEOREM_9.orders }]);
});

test('survey --family exits with 1 if a member fails, and still has every row', () => {
  const failing = familyNamed('most members fail');
  const { status, out } = runWith('survey --orders 4-8 --json', failing);
  expect([status, JSON.parse(out).rows]).toEqual([1, failing.orders]);
});

test('the table has a word in every column, and the summary names the known form', () => {
  const { out, error } = run('survey --family --rule psi2 --orders 4-6');
  expect(cellsOf(out).at(-1)).toEqual('6 12 12 12 12 7 2 16 4 no'.split(' '));
  expect(error).toContain('equals Δ = lcm(1, …, n − 2) at every n tried (n = 4 to 6)');
  expect(
    cellsOf(run('survey --family --rule sala --orders 4').out).map((row) => row.length),
  ).toEqual([10, 10]);
});

test('family keeps to the range, for a formula and for a named rule', () => {
  const lines = (rule) =>
    [5, 6].map((k) => [rule, String(k), literal.sequence('psi2', k, '000000', 64)]);
  expect(cellsOf(runWith('family -n 6', { ...THEOREM_9, ks: 'n - 1..n' }).out)).toEqual(
    lines('formula'),
  );
  expect(cellsOf(run('family -n 6 --rule psi2 --ks 5..6').out)).toEqual(lines('psi2'));
});

test('family counts a member with a fault, and goes on', () => {
  const formula = `x = 1 // (k - 2)\n${THEOREM_9.formula}`;
  const { status, out, error } = runWith('family -n 6', { formula, ks: '1..3' });
  expect([status, cellsOf(out).map(([, k]) => k)]).toEqual([0, ['1', '3']]);
  expect(error).toMatch(/^k = 2 is left out\. Formula, line 1.*\nLeft out: 1 of 3 members\.\n$/);
});

test('family ends if a formula with no range has a fault at every k', () => {
  expect(runWith('family -n 6', { formula: 'return u[9 + k]' }).status).toBe(2);
});

test.each([
  ['survey --family -k 3', /Leave out k/],
  ['survey --ks 1-9', /first and a last value, as in 0\.\.59/],
  ['survey --rule psi1 --ks 1..2', /k is a number takes a range/],
  ['family -n 6 --ks 5..1', /empty/],
])('%s is refused', (line, message) => {
  expect(run(line)).toMatchObject({ status: 2, out: '', error: expect.stringMatching(message) });
});
