import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { surveyRule } from '../../lib/index.js';
import { formulaNamed, SALA } from '../support/formulas.js';
import { sha256 } from '../support/helpers.js';
import { run, scratchFolder, shell } from './command.js';

const PSI2 = formulaNamed('psi2');
const withFormula = (line, formula) => run([...line.split(' '), '--formula', formula]);
const digestAt = ({ orders }, n) => orders.find((row) => row.n === n).sha256;

test('--formula implies the rule, and takes a register and k', () => {
  const shift = formulaNamed('shift by k');
  const { out } = withFormula('generate -n 9 --register pcr -k 2', shift.formula);
  expect(sha256(out.trim())).toBe(digestAt(shift, 9));
});

test.each([
  ['plain', PSI2.formula],
  ['from Windows', `\ufeff${PSI2.formula.replaceAll('\n', '\r\n')}\r\n`],
  ['UTF-16', Buffer.from(`\ufeff${PSI2.formula}`, 'utf16le')],
  ['with tabs', PSI2.formula.replace('    ', '\t')],
])('reads a file, or standard input: %s', (_, input) => {
  const path = join(scratchFolder(), 'rule.py');
  writeFileSync(path, input);
  for (const from of [path, '-']) {
    const { out } = run(['generate', '-n', '8', '-k', '3', '--formula-file', from], { input });
    expect(sha256(out.trim())).toBe(digestAt(PSI2, 8));
  }
});

test.each([
  ['generate -n 6', 'return necklace(u)', /leaves 4 cycles/],
  ['generate -n 6 --length 8', 'return necklace(u)', /leaves 4 cycles/],
  ['generate -n 6', 'return u[7]', /line 1, column 8, with u = '00000' at n = 6/],
  ['generate -n 21', SALA, /only a part of its sequence/],
  ['generate -n 6 --rule psi2', SALA, /takes no formula/],
  ['generate -n 6 --formula-file x.py', SALA, /not both/],
])('%s refuses %j before any bit', (line, formula, message) => {
  const { status, out, error } = withFormula(line, formula);
  expect([status, out]).toEqual([2, '']);
  expect(error).toMatch(message);
});

test('an endless file is refused at once', () => {
  expect(shell('yes | lab generate -n 6 --formula-file -').stderr).toMatch(/10,000 characters/);
});

test('a stretch above n = 20 is marked as unchecked', () => {
  const { out, error } = withFormula('generate -n 40 --length 90', SALA);
  expect(out).toBe(run('generate -n 40 --length 90 --rule sala').out);
  expect(error).toMatch(/^Unchecked/);
});

test('survey gives the library’s rows, and exits with 1 if an n leaves several cycles', () => {
  const { formula } = formulaNamed('ties');
  const { status, out } = withFormula('survey --orders 3-7 --json', formula);
  expect([status, JSON.parse(out)]).toEqual([1, { rows: surveyRule({ formula }, { to: 7 }) }]);
  expect(withFormula('survey --orders 3-5', formula).status).toBe(0);
});

test('survey’s table has a word in every column', () => {
  const { out, error } = withFormula('survey --orders 5-6', formulaNamed('ties').formula);
  const [heading, ...rows] = out
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/ +/));
  expect(heading.slice(0, 4)).toEqual(['n', 'swaps', 'cycles_left', 'tree']);
  expect(rows.map((row) => [row[0], row[2], row[3], row.length])).toEqual([
    ['5', '1', 'yes', heading.length],
    ['6', '2', 'no', heading.length],
  ]);
  expect(error).toContain('first at n = 6');
});

test('family says first how many lines a long list has', () => {
  const { stdout, stderr } = shell('lab family -n 4 --rule random | head -1');
  expect(stderr).toMatch(/^This writes 4,294,967,296 lines/);
  expect(stdout).toMatch(/^random\t0\t[01]{16}\n$/);
});

test('a comparison that is never true gets a warning, and still gives the bits', () => {
  const { status, out, error } = withFormula('generate -n 6', `${SALA} or u[0] == 0`);
  expect([status, out]).toEqual([0, withFormula('generate -n 6', SALA).out]);
  expect(error).toMatch(/^Warning: Formula, line 1, column 40: This is never true/);
});

test('survey names the register that a rule was written for', () => {
  const pcr3 = "return necklace(u + '1')";
  expect(withFormula('survey --orders 4-8', pcr3).error).toContain('add --register pcr.');
  expect(withFormula('survey --orders 4-8 --register pcr', pcr3).error).not.toContain('add');
  expect(withFormula('survey --orders 4-8', 'return True').error).not.toContain('add');
});

test('a file name given as the formula is pointed to --formula-file', () =>
  expect(withFormula('survey', 'rule.py').error).toContain('--formula-file rule.py'));

test('a family’s first failing k is named, and a range may use math', () => {
  const { error } = withFormula('survey --orders 5-6 --ks 0..math.factorial(n-2)', PSI2.formula);
  expect(error).toContain('At n = 5, the first is k = 0.');
});
