import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeProgress, formatBytes } from '../../src/core/export/progress.ts';
import { parseRequest } from '../../src/core/export/request.ts';
import { fixture, settingsOf } from '../support/helpers.js';
import { specOf } from '../../src/core/sequence/spec.ts';
import { exportFile } from '../support/export-file.js';

const row = fixture('paper').tables[10];
const spec = specOf(settingsOf(row));

/** The file, built from the printed row by string operations alone. */
function expectedFile({ at, length, linear, format, wrap }) {
  const size = length + (linear ? 5 : 0);
  const bits = row.bits.repeat(Math.ceil(size / 64) + 1).slice(at, at + size);
  const values = (width) =>
    bits
      .match(new RegExp(`.{1,${width}}`, 'g'))
      .map((group) => parseInt(group.padEnd(width, '0'), 2));
  if (format === 'binary') return Buffer.from(values(8));
  const text =
    format === 'hex'
      ? values(4)
          .map((digit) => digit.toString(16))
          .join('')
      : bits;
  return Buffer.from(`${wrap ? text.match(new RegExp(`.{1,${wrap}}`, 'g')).join('\n') : text}\n`);
}

test('every format, start, length and wrapping, also across chunks', () => {
  const cases = fc.record({
    at: fc.nat(63),
    length: fc.oneof(
      { arbitrary: fc.integer({ min: 1, max: 200 }), weight: 9 },
      { arbitrary: fc.integer({ min: 2 ** 18 - 8, max: 2 ** 18 + 40 }), weight: 1 },
    ),
    linear: fc.boolean(),
    format: fc.constantFrom('bits', 'hex', 'binary'),
    wrap: fc.option(fc.integer({ min: 1, max: 80 })),
  });
  fc.assert(
    fc.property(cases, (each) => {
      const { at, length, linear, format } = each;
      const start = (row.bits + row.bits).slice(at, at + 6);
      const wrap = format === 'binary' ? undefined : each.wrap?.toString();
      const written = { start, length: String(length), linear, format, wrap };
      const { bytes, foretold } = exportFile(spec, written);
      expect(bytes.equals(expectedFile(each))).toBe(true);
      expect(foretold).toBe(bytes.length);
    }),
    { numRuns: 300 },
  );
});

test('reads the usual spellings of a length', () => {
  const lengths = ['1000000', ' 1,000,000 ', '1_000_000', '1e6', '10^6', '2**20'];
  expect(lengths.map((length) => parseRequest(spec, { length }).length)).toEqual([
    1e6,
    1e6,
    1e6,
    1e6,
    1e6,
    2 ** 20,
  ]);
  for (const length of ['0', '-1', '1.5', '1,00', '2^53', 'all', '']) {
    expect(() => parseRequest(spec, { length })).toThrow(/from 1 to 2\^52/);
  }
});

test('describes sizes and progress', () => {
  expect([65, 999_999, 2 ** 32].map(formatBytes)).toEqual(['65 bytes', '1 MB', '4.29 GB']);
  expect(describeProgress(250, 1000, 2)).toBe('25% of 1 kB, about 6 s left');
});
