import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { plainText } from '../../src/core/text/notation.ts';
import { PAPER_ROWS, rowsPrinting } from '../../src/core/settings/paper-rows.ts';
import { plainSource } from '../../src/core/generate/plain.ts';
import { takeBits } from '../../src/core/generate/source.ts';
import { explain, nextBit } from '../../src/core/rules/rule.ts';
import { ruleOf, writeSettings } from '../../src/core/settings/settings.ts';
import * as help from '../support/helpers.js';
import * as literal from '../support/literal.js';

const paper = help.fixture('paper');
const digests = help.fixture('digests');

const bitsOf = (settings, start = '0'.repeat(settings.n), length = 2 ** settings.n) =>
  takeBits(plainSource(ruleOf(settings), start), length).join('');

test.each(paper.tables)('Table $table, $rule, entry $entry', (row) => {
  const settings = help.settingsOf(row);
  expect(bitsOf(settings)).toBe(row.bits);
  const { table, entry, printedK } = row;
  expect(rowsPrinting(Uint8Array.from(row.bits))).toContainEqual(
    expect.objectContaining({ table, entry, printedK, settings }),
  );
});

test('offers the 40 printed rows, and no others', () => {
  expect(PAPER_ROWS).toHaveLength(40);
  expect(rowsPrinting(Uint8Array.from(bitsOf(help.settingsOf({ rule: 'sala' }))))).toEqual([]);
});

test.each(digests.whole.filter(({ n }) => n <= 17))('digest of $rule at n = $n', (row) => {
  expect(help.sha256(bitsOf(help.settingsOf(row)))).toBe(row.sha256);
});

test.each(digests.windows)('digest of a stretch of $rule at n = $n', (row) => {
  expect(help.sha256(bitsOf(help.settingsOf(row), row.start, row.length))).toBe(row.sha256);
});

test.each(paper.familySizes)('every parameter is de Bruijn at n = $n', ({ n, ...sizes }) => {
  const [sala, psi1, psi2, upsilon1, upsilon2] = help.PAPER_RULES.map((rule) =>
    help.familyOf(rule, n).map((settings) => bitsOf(settings)),
  );
  const all = [sala, psi1, psi2, upsilon1, upsilon2].flat();
  expect(all.filter((bits) => !literal.deBruijn(bits, n))).toEqual([]);
  const distinct = (...families) => new Set(families.flat()).size;
  expect({
    psi1: distinct(psi1),
    psi2: distinct(psi2),
    upsilon1: distinct(upsilon1),
    upsilon2: distinct(upsilon2),
    psi1AndPsi2: distinct(psi1, psi2),
    upsilon1AndUpsilon2: distinct(upsilon1, upsilon2),
    allFour: distinct(psi1, psi2, upsilon1, upsilon2),
  }).toEqual(sizes);
});

test('follows the literal theorems from any state, for k in or beyond its range', () => {
  const cases = help.anySettings(3, 40).chain((settings) => {
    const k = settings.rule.endsWith('2') ? (settings.k % 200n) + 1n : settings.k;
    return fc.tuple(fc.constant({ ...settings, k }), help.anyBits(settings.n));
  });
  fc.assert(
    fc.property(cases, ([settings, start]) => {
      const { rule, k } = writeSettings(settings);
      expect(bitsOf(settings, start, 150)).toBe(literal.sequence(rule, k, start, 150));
    }),
  );
});

test('takes a k of 1,700 digits at n = 4096', () => {
  // The label has three ones and 10^1700 ≡ 1 (mod 3), so Λ is applied once.
  const rule = ruleOf(help.settingsOf({ n: 4096, rule: 'psi2', k: 10n ** 1700n }));
  const picked = `01${'0'.repeat(4092)}11`;
  const passedOver = `011${'0'.repeat(4092)}1`;
  expect(nextBit(rule, picked)).toBe(literal.prr(picked) ^ 1);
  expect(nextBit(rule, passedOver)).toBe(literal.prr(passedOver));
});

describe('the working', () => {
  const linesOf = (row, u) =>
    explain(ruleOf(help.settingsOf(row)), u).lines.map(
      ({ name, bits }) => `${plainText(name)} = ${bits}`,
    );

  test('shows each shift up to the necklace', () => {
    expect(linesOf({ rule: 'psi2', k: 3 }, '11010')).toEqual([
      'u = 11010',
      'Λ u = 10101',
      'Λ^2 u = 01011',
      'Λ^3 u = 01101',
    ]);
    expect(linesOf({ rule: 'upsilon2', k: 1 }, '01110')).toEqual([
      'u = 01110',
      'w = 00111',
      'Θ w = 01110',
    ]);
  });

  test('shows a co-necklace with its complement', () => {
    expect(linesOf({ rule: 'upsilon2', k: 0 }, '11101')).toEqual([
      'u = 11101',
      'y = 00010',
      'y ~y = 0001011101',
    ]);
  });

  test('reaches the verdict of the literal theorems', () => {
    const cases = help
      .anySettings(3, 9)
      .chain((settings) => fc.tuple(fc.constant(settings), help.anyBits(settings.n - 1)));
    fc.assert(
      fc.property(cases, ([settings, u]) => {
        const { lines, isSwapped: swaps } = explain(ruleOf(settings), u);
        expect(swaps).toBe(literal.swaps[settings.rule](u, writeSettings(settings).k));
        expect(literal.necklace(lines.at(-1).bits)).toBe(swaps);
      }),
      { numRuns: 500 },
    );
  });
});
