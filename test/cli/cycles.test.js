import { expect, test } from 'vitest';
import { fixture } from '../support/fixtures.js';
import { run } from './command.js';

const { registers, commands } = fixture('registers-in-n');

test.each(commands)('$args', ({ args, stdout }) => expect(run(args).out.trim()).toBe(stdout));

test('cycles --json has a row for each n from 3 to 16', () => {
  const [{ register, orders }] = registers;
  const { status, out, error } = run(['cycles', '--register', register, '--json']);
  const { rows } = JSON.parse(out);
  expect([status, rows.length]).toEqual([0, 14]);
  expect(rows[3]).toEqual({
    n: 6,
    cycles: 12,
    longest: 10,
    lengths: orders[3].lengths,
    trees: '576000',
  });
  expect(Object.keys(rows[13])).toEqual(['n', 'cycles', 'longest', 'lengths']);
  expect(error).toContain('This is the PRR.');
});

test.each(['cycles', 'survey'])('%s marks an n at which the register does not exist', (command) => {
  const { status, out, error } = run(`${command} --register c0+c[n-4] --orders 3-5`);
  const lines = out
    .trimEnd()
    .split('\n')
    .map((line) => line.trim().split(/ +/));
  expect([status, lines.map(([n]) => n)]).toEqual([0, ['n', '3', '4', '5']]);
  expect(lines.slice(1).map((cells) => cells.slice(1).every((cell) => cell === '-'))).toEqual([
    true,
    true,
    false,
  ]);
  expect(new Set(lines.map(({ length }) => length)).size).toBe(1);
  expect(error).toMatch(/At n = 3 there is no cell.*\nAt n = 4 the register is singular/);
});

test('cycles gives a register that fixes n its one row', () => {
  expect(run('cycles --register prbs7').out.split('\n')[1].trim().split(/ +/)).toEqual([
    '7',
    '2',
    '127',
    '1',
    '1:1,127:1',
  ]);
});

test.each([
  ['cycles --register prbs31', /needs an n above 20/],
  ['cycles --register x^n+x', /singular.*no n from 3 to 16/],
  ['cycles --orders 3-21', /from 3 to 20/],
  ['generate -n 6 --rule psi2 --register c0+c1+c[n-1]', /This is the PRR.*leave the register out/],
])('%s is refused', (line, message) => {
  expect(run(line)).toMatchObject({ status: 2, out: '', error: expect.stringMatching(message) });
});
