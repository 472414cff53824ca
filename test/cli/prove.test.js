import { expect, test } from 'vitest';
import { fixture } from '../support/fixtures.js';
import { run } from './command.js';

const prove = (...args) => run(['prove', ...args]);

test.each(fixture('proofs').formulas)('prove: $name', ({ register, formula, typed, ranks }) => {
  const rank = typed ? ['--rank', typed] : [];
  const { status, out } = prove('--register', register, '--formula', formula, ...rank, '--json');
  const report = JSON.parse(out);
  expect([status, report.ranks]).toEqual([ranks.length > 0 ? 0 : 1, ranks]);
  expect(report.rows.map(({ n }) => n)).toEqual([4, 5, 6, 7, 8, 9, 10, 11]);
});

test('a rank that holds is called evidence, with the n that were tried', () => {
  const { status, out, error } = prove('--rule', 'upsilon2', '-k', '3');
  expect(status).toBe(0);
  expect(out).toMatch(/greatest-reversed-state/);
  expect(error).toMatch(/larger greatest reversed state, at every n from 4 to 11\./);
  expect(error).toMatch(/evidence, but not a proof/);
});

test('a typed rank that fails is shown at its least n, with the swap', () => {
  const { status, error } = prove('--rule', 'sala', '--rank', '0');
  expect(status).toBe(1);
  expect(error).toBe(
    'The rank first fails at n = 4. The swap 000 links C1 and P1, which have the same rank, 0.\n',
  );
});

// At n = 3 the cycles are P1 000, P2 010, P3 111 and C1 001. Both 01 and 10 link P2 with C1.
test('a row with no tree has a circuit and the cycles that are cut off', () => {
  const args = ['--formula', "return u != '11'", '--orders', '3'];
  const [row] = JSON.parse(prove(...args, '--json').out).rows;
  expect({ ...row, circuit: row.circuit.sort() }).toEqual({
    n: 3,
    ranks: [],
    circuit: ['01', '10'],
    cutOff: ['P3'],
  });
  expect(prove(...args).error).toMatch(
    /first fail to be a tree at n = 3.*circuit.*Cut off from the rest: P3\./,
  );
});

test('an n at which the register does not exist is skipped', () => {
  const { status, out } = prove('--register', 'c0+c[n-5]', '--orders', '4-7', '--json');
  const { ranks, rows } = JSON.parse(out);
  expect([status, rows.map((row) => 'missing' in row)]).toEqual([0, [true, true, false, false]]);
  expect(ranks).toContainEqual({ rank: 'least-state', direction: 'falls' });
});

test.each([
  [['--rank', ' '], /rank is empty/],
  [['--rank', 'ones(u)'], /no name “u”.*states/],
  [['--rank', 'return min(states)'], /not a function/],
  [['--orders', '2-5'], /orders must be/],
])('prove %j is refused', (args, message) => {
  const { status, out, error } = prove(...args);
  expect([status, out]).toEqual([2, '']);
  expect(error).toMatch(message);
});
