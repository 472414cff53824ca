import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { commandFor } from '../../src/core/export/command.ts';
import { parseRequest } from '../../src/core/export/request.ts';
import { parseSpec } from '../../src/core/sequence/parse-spec.ts';
import { fixture } from '../support/fixtures.js';
import { run, scratchFolder, shell } from './command.js';

/** cmd.exe drops ^ and has no ' or #, sh expands * and {a,b}, and PowerShell splits at a comma. */
const isPortable = (line) => !/[\^*,'#$(){}]/.test(line.replace(/"[^"$^]*"/g, ''));

const helps = ['', 'generate', 'locate', 'wheel', 'family', 'code', 'check'].map(
  (command) => run(`help ${command}`.trim()).out,
);

test('the commands in the help and the manual are quoted for every shell', () => {
  const pages = readdirSync('docs').filter((name) => name.endsWith('.md'));
  const manual = ['README.md', ...pages.map((name) => `docs/${name}`)];
  const lines = [...helps, ...manual.map((file) => readFileSync(file, 'utf8'))]
    .join('\n')
    .match(/^ *debruijn-lab\b.*/gm);
  expect(lines).toContain('  debruijn-lab generate -n 6');
  expect(lines.filter((line) => !isPortable(line))).toEqual([]);
  expect(helps.join('')).not.toContain('^');
});

test('** raises to a power wherever ^ does', () => {
  const { register, n, jansen } = fixture('registers').cases.find(
    (row) => row.register === 'x^5+x^4+1',
  );
  const line = `generate -n ${n} --register ${register} --position 2^3 --length 2^4 --wrap 2^3`;
  const expected = `${jansen.slice(8, 16)}\n${jansen.slice(16, 24)}\n`;
  expect(run(line).out).toBe(expected);
  expect(run(line.replaceAll('^', '**')).out).toBe(expected);
});

test('a polynomial that lost its carets keeps its meaning, or is refused with a spelling that survives', () => {
  const { out } = run('generate --register x^6+x^5+1');
  expect(out).toMatch(/^[01]{64}\n$/);
  expect(run('generate --register x6+x5+1').out).toBe(out);
  expect(run('generate -n 6 --register x5+x6+1').error).toContain('"x**6+x**5+1"');
});

test.skipIf(process.platform === 'win32').each([
  [{ rule: 'psi1', k: '1,3,6' }, '--rule psi1 -k 1,3,6'],
  [{ rule: 'jansen', register: 'x^6+x^5+1' }, '--register x^6+x^5+1'],
  [{ rule: 'jansen', register: 'c0+c2+c1*c4' }, '--register c0+c2+c1*c4'],
])('the page’s command for %o is quoted for every shell', (written, flags) => {
  const spec = parseSpec({ n: '6', ...written });
  const line = commandFor(parseRequest(spec, { length: '2^7' }));
  expect(line).toSatisfy(isPortable);
  expect(shell(`${line.replace('debruijn-lab', 'lab')} && cat *`, scratchFolder()).stdout).toBe(
    run(`generate -n 6 ${flags} --length 128`).out,
  );
});
