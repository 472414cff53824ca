import fc from 'fast-check';
import { expect, test } from 'vitest';
import { drawDisc } from '../../src/core/export/wheel/disc.ts';
import { describeFigures, printWarning } from '../../src/core/export/wheel/figures.ts';
import { runsOfOnes } from '../../src/core/export/wheel/geometry.ts';
import { DEFAULT_SIZES, parseWheelSizes, tooManySteps } from '../../src/core/export/wheel/sizes.ts';
import { anyBits, range } from '../support/helpers.js';

const bitsOf = (text) => Uint8Array.from(text, Number);

const anyLoop = fc
  .integer({ min: 5, max: 200 })
  .chain(anyBits)
  .filter((text) => text.includes('0') && text.includes('1'));

/** In hundredths of a millimetre, down to the least room between the hole and the track. */
const anySizes = fc
  .tuple(fc.integer({ min: 150, max: 9000 }), fc.nat(9000), fc.nat(90_000))
  .map(([track, hole, spare]) =>
    parseWheelSizes({
      diameter: String((hole + 2 * track + 200 + spare) / 100),
      track: String(track / 100),
      hole: String(hole / 100),
    }),
  );

test('sizes default to 100, 8 and 6, and may have a unit or a decimal comma', () => {
  expect(parseWheelSizes({})).toEqual({ diameter: 100, track: 8, hole: 6 });
  expect(parseWheelSizes({ diameter: ' 60 mm', track: '.5', hole: '6,35' })).toEqual({
    diameter: 60,
    track: 0.5,
    hole: 6.35,
  });
});

test.each([
  ...['', 'wide', '-100', '4.9', '5001', '1e2', '0x40', '1,000', '4in', 'Infinity'].map((text) => [
    { diameter: text },
    /^The diameter must be a number of millimetres from 5 to 5000/,
  ]),
  [{ track: '0' }, /^The track must be .* from 0.1 /],
  [{ hole: '-1' }, /^The hole must be .* from 0 /],
  [{ track: '50' }, /do not fit a disc of 100 mm. Make the diameter at least 108 mm/],
  [{ hole: '82.01' }, /at least 100.01 mm/],
  [{ track: '4000' }, /Make the track or the hole smaller/],
])('%o is refused', (written, message) => {
  expect(() => parseWheelSizes(written)).toThrow(message);
});

test('the steps are limited to those of n = 16', () => {
  expect(tooManySteps(16)).toBeUndefined();
  for (const n of [17, 4096]) expect(tooManySteps(n)).toMatch(/at most 65,536 steps.*16 or less/);
});

test('the figures are those of the middle of the track', () => {
  // π × 92 / 360 = 0.803, and π × 92 / 4096 = 0.0706.
  expect(describeFigures({ n: 9, bits: new Uint8Array(360) }, DEFAULT_SIZES)).toBe(
    'A step is 0.80 mm wide. 9 sensors, 1° apart, 46 mm from the centre.',
  );
  expect(describeFigures({ n: 12, bits: new Uint8Array(4096) }, DEFAULT_SIZES)).toMatch(
    /0\.071 mm wide\. 12 sensors, 0\.08789° apart/,
  );
});

const tooFineWarning = (steps, sizes) =>
  printWarning(steps, sizes)?.match(/^Too fine.*shorter loop\./)?.[0];

test('the warning starts at 0.25 mm on the inner edge, and names the least diameter that ends it', () => {
  // π × 84 / 0.25 = 1055.6.
  expect(tooFineWarning(1055, DEFAULT_SIZES)).toBeUndefined();
  fc.assert(
    fc.property(fc.integer({ min: 1056, max: 60_000 }), (steps) => {
      const diameter = Number(/diameter of (\d+) mm/.exec(tooFineWarning(steps, DEFAULT_SIZES))[1]);
      expect(tooFineWarning(steps, { ...DEFAULT_SIZES, diameter })).toBeUndefined();
      expect(tooFineWarning(steps, { ...DEFAULT_SIZES, diameter: diameter - 1 })).toBeDefined();
    }),
  );
  expect(tooFineWarning(65_536, DEFAULT_SIZES)).toMatch(/Choose a shorter loop/);
});

test('neighbouring ones are one run, round the end too', () => {
  expect(runsOfOnes(bitsOf('1011001'))).toEqual([
    { start: 2, length: 2 },
    { start: 6, length: 2 },
  ]);
  fc.assert(
    fc.property(anyLoop, (text) => {
      const runs = runsOfOnes(bitsOf(text));
      const covered = runs.flatMap(({ start, length }) =>
        range(start, start + length - 1).map((place) => place % text.length),
      );
      expect(covered.sort((a, b) => a - b)).toEqual([...text.matchAll(/1/g)].map((m) => m.index));
      expect(runs).toHaveLength((text + text[0]).match(/01/g).length);
    }),
  );
});

test('at any size the marks keep off the track, and the index mark off the hole', () => {
  const numbersIn = (path) => path.match(/-?[\d.]+/g).map(Number);
  fc.assert(
    fc.property(anySizes, (sizes) => {
      const { centreMark, indexMark } = drawDisc(bitsOf('00011'), sizes);
      const [, tip, side, base] = numbersIn(indexMark);
      const arm = Math.max(...numbersIn(centreMark));
      expect(Math.max(-tip, Math.hypot(side, base))).toBeLessThan(sizes.diameter / 2 - sizes.track);
      expect(-base).toBeGreaterThan(Math.max(arm, sizes.hole / 2));
    }),
  );
});
