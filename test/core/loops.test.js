// What the checker says of a loop that is not de Bruijn.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkInput } from '../../src/core/check/check.ts';
import { range } from '../support/helpers.js';

const windowsOf = (loop, n) => [...loop].map((_, i) => loop.repeat(n + 1).slice(i, i + n));
const differ = (loop, n) => new Set(windowsOf(loop, n)).size === loop.length;
const shortestOf = (loop) => range(1, loop.length).find((n) => differ(loop, n));

/** Loops that use each symbol enough to be told from a word, and that are no repetition. */
const anyLoop = fc
  .constantFrom('01', 'LR', 'xyz', 'ACGT', '12345')
  .chain((alphabet) =>
    fc
      .string({ unit: fc.constantFrom(...alphabet), minLength: 6, maxLength: 90, size: 'max' })
      .map((text) => ({ base: alphabet.length, loop: text + alphabet.repeat(6) })),
  )
  .filter(
    ({ loop, base }) => shortestOf(loop) && !range(2, 7).some((n) => base ** n === loop.length),
  );

test('a loop of any length, alphabet and place is reported with its shortest window', () => {
  const AROUND = ['@', 'The track reads @, clockwise.', 'track = "@";', '# Disc 2\n@\n'];
  fc.assert(
    fc.property(anyLoop, fc.constantFrom(...AROUND), ({ loop }, around) => {
      const report = checkInput(around.replace('@', loop));
      expect(report).toMatchObject({
        deBruijn: false,
        length: loop.length,
        shortestWindow: shortestOf(loop),
      });
      expect(report.reason).toContain(`windows of ${shortestOf(loop)} `);
    }),
    { numRuns: 400 },
  );
});

test('with n, the report is about that window, and names a repeat even round the end', () => {
  fc.assert(
    fc.property(anyLoop, fc.integer({ min: 2, max: 28 }), ({ loop, base }, n) => {
      const report = checkInput(loop, { n });
      expect(report.n).toBe(n);
      if (differ(loop, n))
        return void expect([report.repeated, report.reason]).toEqual([
          undefined,
          expect.stringContaining(`windows of ${n} `),
        ]);
      const [first, second] = report.repeated.positions.map((at) => windowsOf(loop, n)[at]);
      expect(second).toBe(first);
      if (base > 2) expect(report.repeated.window).toBe(first);
    }),
    { numRuns: 400 },
  );
});

test('a long shortest window is found, and a repetition is named', () => {
  expect(checkInput(`11${'0'.repeat(5000)}`).shortestWindow).toBe(5000);
  expect(checkInput('000010111101'.repeat(3)).reason).toMatch(
    /repeats a loop of 12 bits: all its 12 windows of 4 bits differ/,
  );
});

/** Each bit is the XOR of those the given numbers of steps ago. */
function output(steps, length) {
  const bits = Array(steps[0]).fill(1);
  while (bits.length < length) bits.push(steps.reduce((sum, ago) => sum ^ bits.at(-ago), 0));
  return bits.join('');
}

test.each([
  ['PRBS7, ', 'x^7+x+1', [7, 6]],
  ['PRBS9, ', 'x^9+x^4+1', [9, 5]],
  ['PRBS11, ', 'x^11+x^2+1', [11, 9]],
  ['PRBS15, ', 'x^15+x+1', [15, 14]],
  ['', 'x^7+x^3+1', [7, 4]],
])(
  '%san m-sequence of %s is named both ways, in one period or several',
  (name, polynomial, steps) => {
    const period = 2 ** steps[0] - 1;
    for (const length of [
      period,
      period + steps[0] - 1,
      2 * period,
      3 * period + 5,
      4 * (period + 1),
    ]) {
      const bits = output(steps, length);
      const { n, reason } = checkInput(bits);
      expect(n).toBe(steps[0]);
      expect(reason).toContain(
        `${name}an m-sequence of ${polynomial} counting cells from the oldest, which is taps:${steps} counting steps ago`,
      );
      expect(reason.includes('PRBS')).toBe(name !== '');
      const inverted = bits.replace(/./g, (bit) => 1 - bit);
      expect(checkInput(inverted).reason).toContain(`the complement of ${name}an m-sequence`);
    }
  },
);
