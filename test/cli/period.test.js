import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anySettings } from '../support/helpers.js';
import { run } from './command.js';
import { exportFile } from '../support/export-file.js';

const loop = run('generate --period 360').out.trim();
const windowAt = (position) => (loop + loop).slice(position, position + 9);

test('--period sets n, and works with locate and the formats', () => {
  expect(new Set([...loop].map((_, i) => windowAt(i))).size).toBe(360);
  expect(run('generate -n 9 --period 360').out).toBe(`${loop}\n`);
  expect(run(`locate --period 360 ${windowAt(123)} ${windowAt(359)}`).out).toBe('123\n359\n');
  expect(run('generate --period 360 --format binary').bytes.toString('hex')).toBe(
    BigInt(`0b${loop}`).toString(16).padStart(90, '0'),
  );
});

test('a maximal XNOR register gives its own output, in generate and locate', () => {
  // s[t] = s[t−4] XNOR s[t−3], from four zeros.
  expect(run('generate --register xnor:4,3 --period 15').out).toBe('000011101100101\n');
  expect(run('locate --register xnor:4,3 --period 15 0000 1110 1000').out).toBe('0\n4\n14\n');
  expect(run('locate --register xnor:4,3 --period 15 1111').status).toBe(1);
});

test.each([
  ['generate -n 8 --period 360', /from 129 to 256 bits.*needs n = 9/],
  ['generate --register prbs7 --period 360', /from 65 to 128 bits/],
  ['generate --period 2000000', /from 5 to 1,048,576/],
  ['generate --period 127 --start 0000000', /not on this loop/],
  ['generate -n 6 --format table --linear', /one whole window on each line/],
])('%s is refused', (line, message) => {
  expect(run(line)).toMatchObject({ status: 2, out: '', error: expect.stringMatching(message) });
});

test('the table has the positions that locate gives, and windows as text too', () => {
  const rows = (...positions) =>
    `position,window,window_text\n${positions.map((at) => `${at},${windowAt(at)},0b${windowAt(at)}\n`).join('')}`;
  const line = 'generate --period 360 --format table';
  expect(run(line).out).toBe(rows(...Array(360).keys()));
  expect(run(`${line} --position 358 --length 3`).out).toBe(rows(358, 359, 0));
  expect(run(`${line} --start ${windowAt(77)} --length 2`).out).toBe(rows(77, 78));
  expect(run('check - --any-length', { input: run(line).out }).status).toBe(0);
  expect(run('check -', { input: run('generate -n 13 --format table').out }).out).toMatch(
    /^de Bruijn, of order 13/,
  );
});

test('the size of a table is known beforehand', () => {
  fc.assert(
    fc.property(
      anySettings(3, 11),
      fc.nat(),
      fc.integer({ min: 1, max: 5000 }),
      (settings, place, length) => {
        const written = {
          format: 'table',
          position: String(place % 2 ** settings.n),
          length: String(length),
        };
        const { bytes, foretold } = exportFile(settings, written);
        expect(bytes).toHaveLength(foretold);
      },
    ),
  );
});

test('check --any-length passes a loop, and not a stretch', () => {
  const status = (flags, input) => run(`check - ${flags}`.trim(), { input }).status;
  const stretch = run('generate -n 9 --length 360').out;
  expect(run('check - --any-length', { input: loop })).toMatchObject({
    status: 0,
    out: expect.stringMatching(/^A loop of length 360, whose windows of length 9 all differ/),
  });
  expect([
    status('', loop),
    status('--any-length', stretch),
    status('--any-length -n 8', loop),
  ]).toEqual([1, 1, 1]);
  expect([status('--any-length -n 12', loop), status('--any-length -n 28', stretch)]).toEqual([
    0, 0,
  ]);
  expect(status('--any-length', run('generate --period 360 --wrap 64').out)).toBe(0);
  expect(status('--any-length', `${loop}\n${run('generate --period 52').out}`)).toBe(0);
  expect(status('--any-length', 'aabacbbc')).toBe(0);
});
