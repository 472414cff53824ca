import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fixture } from '../support/fixtures.js';
import { run, scratchFolder, shell } from './command.js';

const shapesIn = (svg) => /<g id="track".*?<\/g>/s.exec(svg)[0].match(/<path /g);

test('wheel writes one shape for each run of ones', () => {
  const { rule, k, bits } = fixture('paper').tables[0];
  const { status, out, error } = run(`wheel -n 6 --rule ${rule} -k ${k}`);
  expect({ status, error }).toEqual({ status: 0, error: '' });
  expect(shapesIn(out)).toHaveLength(bits.match(/1+/g).length);
});

test('-o writes the same file, however large', () => {
  const file = join(scratchFolder(), 'wheel.svg');
  expect(run(['wheel', '-n', '16', '-o', file])).toMatchObject({ status: 0, out: '' });
  const svg = readFileSync(file, 'utf8');
  expect(shapesIn(svg)).toHaveLength(2 ** 14);
  expect(svg === run('wheel -n 16 -o -').out).toBe(true);
});

test.skipIf(process.platform === 'win32')('the file holds the command that makes it again', () => {
  const { out } = run('wheel --period 52 --rule psi1 -k 1,3,6 --diameter 60.5 --hole 0');
  const [, command] = /<desc>debruijn-lab (.*)<\/desc>/.exec(out);
  expect(shell(`lab ${command}`).stdout).toBe(out);
  expect(out.match(/<circle [^>]*>/g)).toEqual(['<circle r="30.25"/>']);
});

test('a warning and the register that was understood go to standard error', () => {
  expect(run('wheel -n 12')).toMatchObject({
    status: 0,
    out: expect.stringMatching(/^<\?xml.*<\/svg>\n$/s),
    error: expect.stringMatching(/^Too fine to print.*342 mm.*\n$/),
  });
  expect(run('wheel -n 12 --diameter 342').error).toMatch(/^Over 174 mm/);
  expect(run('wheel -n 9 --diameter 174').error).toBe('');
  expect(run('wheel --register x**6+x**5+1').error).toMatch(/^The register is /);
});

test.each([
  ['-n 6 --diameter 0', /diameter must be a number/],
  ['-n 6 --track -1', /track must be a number/],
  ['--register x**6+x**5+1 --hole 90', /do not fit/],
  ['-n 17', /at most 65,536 steps/],
  ['-n 4096', /at most 65,536 steps/],
  ['--period 65537', /at most 65,536 steps/],
  ['-n 6 --period 360', /needs n = 9/],
])('wheel %s is refused in one line, and writes nothing', (flags, message) => {
  const cwd = scratchFolder();
  const { status, out, error } = run(`wheel ${flags} -o wheel.svg`, { cwd });
  expect({ status, out, files: readdirSync(cwd) }).toEqual({ status: 2, out: '', files: [] });
  expect(error).toMatch(message);
  expect(error).toMatch(/^.*\n$/);
});
