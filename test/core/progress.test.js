import { expect, onTestFinished, test } from 'vitest';
import { checkInput } from '../../src/core/check/check.ts';
import { PRR } from '../../src/core/registers/named.ts';
import { tabulateSwaps } from '../../src/core/rules/swap-table.ts';
import { asPart, reportShare, watchProgress } from '../../src/core/words/progress.ts';

function watch() {
  const shares = [];
  watchProgress((share) => shares.push(share));
  onTestFinished(() => watchProgress(undefined));
  return shares;
}

function fail() {
  throw new Error('a fault');
}

test('a part’s shares are scaled to fit it, also within another part', () => {
  const shares = watch();
  asPart(1, 2, () => asPart(0, 2, () => reportShare(0.5)));
  expect(shares).toEqual([0.5, 0.5, 0.625, 0.75, 1]);
});

test('a part that fails ends, and scales nothing after it', () => {
  const shares = watch();
  expect(() => asPart(0, 4, fail)).toThrow('a fault');
  reportShare(0.5);
  expect(shares).toEqual([0, 0.25, 0.5]);
});

test.each([
  ['a rule’s run on every label', () => tabulateSwaps(PRR.at(12), () => false)],
  ['the checker', () => checkInput('00010111\n00011101')],
])('%s reports shares that rise from 0 to 1', (_, work) => {
  const shares = watch();
  work();
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect([shares[0], shares.at(-1)]).toEqual([0, 1]);
  expect(new Set(shares).size).toBeGreaterThan(4);
});

test('a rule that fails on a label still ends its progress', () => {
  const shares = watch();
  expect(() => tabulateSwaps(PRR.at(6), fail)).toThrow('a fault');
  expect(shares.at(-1)).toBe(1);
});
