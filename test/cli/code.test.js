// What needs no compiler. npm run test:code compiles the files and runs them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run, scratchFolder, shell } from './command.js';

test.skipIf(process.platform === 'win32').each([
  ['--period 360 --language c', '// A loop of 360 bits whose windows of 9 bits all differ'],
  ['-n 6 --rule psi1 -k 1,3,6 --language python', '# A binary de Bruijn sequence of order 6'],
  [
    '-n 6 --register c0+c2+c1*c4 --language verilog',
    '/*\n * A binary de Bruijn sequence of order 6',
  ],
  ['--rule sala --period 131071 --language c', '// A loop of 2^17 - 1 bits'],
])('code %s says what it is, in ASCII, and how to make it again', (flags, opening) => {
  const { out } = run(`code ${flags}`);
  expect(out.slice(0, opening.length)).toBe(opening);
  expect(out).toMatch(/^[ -~\n]+\n$/);
  const [, command] = out.split('\n\n')[0].match(/debruijn-lab (.*)/);
  expect(shell(`lab ${command}`, scratchFolder()).stdout).toBe(out);
});

test.each([
  ['-n 6', 'Give --language and one of c, python, verilog'],
  ['-n 6 --language rust', 'one of c, python, verilog, not “rust”'],
  ['-n 17 --language verilog', 'up to n = 16, and n is 17. Lower n, or choose C or Python.'],
  ['-n 65 --language verilog', 'or choose Python.'],
  ['-n 65 --language c', 'up to n = 64, and n is 65. Lower n, or choose Python.'],
  ['-n 17 --rule huang --language python', 'use one of sala, psi1, psi2, upsilon1, upsilon2'],
  [`-n 17 --rule psi1 --picks 01${'0'.repeat(15)} --language c`, 'leave the picks out'],
  [
    '--period 65537 --language c',
    'only for a loop of 2^n bits or one less. At n = 17, give a length of 131,071',
  ],
  ['-n 8 --period 360 --language c', 'needs n = 9'],
])('code %s is refused with what would work', (flags, advice) => {
  const { status, out, error } = run(`code ${flags}`);
  expect({ status, out }).toEqual({ status: 2, out: '' });
  expect(error).toContain(advice);
});

test.each([6, 20])('a period of 2^%i is the same as none', (n) => {
  const { out } = run(`code -n ${n} --language c`);
  expect(out).toContain(`#define DEBRUIJN_ORDER ${n}\n`);
  expect(run(`code --period ${2 ** n} --language c`).out).toBe(out);
});

test('-o writes the same file, and a polynomial is remarked on', () => {
  const cwd = scratchFolder();
  const line = 'code --register x^6+x^5+1 --language python';
  const { out, error } = run(`${line} -o debruijn.py`, { cwd });
  expect(out).toBe('');
  expect(error).toContain('The register is s[t] =');
  expect(readFileSync(join(cwd, 'debruijn.py'), 'utf8')).toBe(run(line).out);
});

test.each([
  ['c', '2fast', /start with a letter/],
  ['c', 'a__b', /single underscores/],
  ['verilog', 'sequence', /keyword/],
  ['python', 'class', /keyword/],
])('in %s the name %s is refused', (language, name, message) => {
  const { status, error } = run(`code -n 6 --language ${language} --name ${name}`);
  expect([status, error]).toEqual([2, expect.stringMatching(message)]);
});

test.each(['c', 'python', 'verilog'])(
  'in %s a name leaves debruijn only in the command',
  (language) => {
    const { out } = run(`code -n 12 --language ${language} --name track`);
    expect(out.match(/debruijn.*/gi)).toEqual([
      expect.stringMatching(/^debruijn-lab code .* --name track$/),
    ]);
  },
);
