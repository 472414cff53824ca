import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkInput } from '../../src/core/check/check.ts';
import { countMembers, listMembers } from '../../src/core/family/members.ts';
import { measureMember } from '../../src/core/family/row.ts';
import { familyCsv } from '../../src/core/family/table-file.ts';
import { joinCycles } from '../../src/core/joining/run-rule.ts';
import { autocorrelation, LEAST_PEAKS } from '../../src/core/measures/autocorrelation.ts';
import { measure } from '../../src/core/measures/measure.ts';
import { FIGURE_1, writeSettings } from '../../src/core/settings/settings.ts';
import { anySettings, fixture, range, settingsOf } from '../support/helpers.js';
import * as literal from '../support/literal.js';

function berlekampMassey(bits) {
  let [current, previous, length, gap] = [[1], [1], 0, 1];
  bits.forEach((_, i) => {
    const mismatch = current.reduce((sum, tap, j) => sum ^ (tap & (bits[i - j] ?? 0)), 0);
    if (!mismatch) return void gap++;
    const before = [...current];
    previous.forEach((tap, j) => (current[j + gap] = (current[j + gap] ?? 0) ^ tap));
    if (2 * length > i) return void gap++;
    [length, previous, gap] = [i + 1 - length, before, 1];
  });
  return length;
}

test('each measure equals its definition', () => {
  fc.assert(
    fc.property(anySettings(3, 7), (settings) => {
      const bits = [...joinCycles(settings).bits];
      const size = bits.length;
      const twice = [...bits, ...bits];
      const excess = (part) => part.reduce((sum, bit) => sum + 2 * bit - 1, 0);
      const all = range(0, size - 1);
      const measured = measure(settings);
      const excesses = all.flatMap((from) =>
        all.map((length) => Math.abs(excess(twice.slice(from, from + length)))),
      );
      expect(measured.discrepancy).toBe(Math.max(...excesses));
      expect(measured.linearComplexity).toBe(berlekampMassey(twice));
      expect([...measured.balance.low]).toEqual(all.map((i) => excess(bits.slice(0, i + 1))));
      expect([...autocorrelation(Uint8Array.from(bits))]).toEqual(
        range(1, size / 2).map((shift) =>
          excess(all.map((i) => Number(bits[i] === twice[i + shift]))),
        ),
      );
      expect(measured.peakAutocorrelation).toBe(literal.peakAutocorrelation(bits.join('')));
    }),
    { numRuns: 30 },
  );
});

test.each([
  [1, 'psi'],
  [2, 'upsilon'],
])('the family reproduces Table %i, and finds its 15 distinct sequences', (table, stem) => {
  const rules = [`${stem}1`, `${stem}2`];
  const printed = fixture('paper').tables.filter((row) => row.table === table);
  const rows = listMembers(rules, { n: 6 }, 0n, 100).map(measureMember);
  expect(countMembers(rules, { n: 6 })).toBe(20n);
  expect(new Set(rows.map(({ fingerprint }) => fingerprint)).size).toBe(15);
  for (const { settings, bits, sameAs } of rows) {
    const name = ({ rule, k }) => `${rule} ${k}`;
    const ours = [settings, ...sameAs]
      .map(writeSettings)
      .filter(({ rule }) => rules.includes(rule));
    expect(ours.map(name).sort()).toEqual(
      printed
        .filter((row) => row.bits === bits)
        .map(name)
        .sort(),
    );
  }
});

test('pages through several rules, and gives the depth of Figure 1', () => {
  const page = listMembers(['psi1', 'psi2'], { n: 6 }, 7n, 3).map(({ rule, k }) => [rule, k]);
  expect(page).toEqual([
    ['psi1', 7n],
    ['psi2', 1n],
    ['psi2', 2n],
  ]);
  // P4 → C4 → P6 → C3 → P7 → C1 → P8
  expect(measureMember(FIGURE_1).depth).toBe(6);
});

test('the autocorrelation is exact at n = 20', () => {
  const { bits } = joinCycles(settingsOf({ n: 20, rule: 'psi2', k: 5 }));
  const correlation = autocorrelation(bits);
  for (const shift of [1, 19, 20, 38, 1000, 123_457, 2 ** 19 - 1, 2 ** 19])
    expect(correlation[shift - 1]).toBe(literal.autocorrelationAt(bits, shift));
  // With as many ones as zeros, the values at all shifts add up to 0.
  const half = correlation.reduce((sum, value) => sum + value);
  expect(2 ** 20 + 2 * half - correlation.at(-1)).toBe(0);
});

test.each([
  [3, 2],
  [4, 16],
  [5, 2048],
])('the least peak at n = %i is that of all %i sequences', (n, count) => {
  const all = [];
  (function extend(bits) {
    if (bits.length === 2 ** n + n - 1) all.push(bits.slice(0, 2 ** n));
    for (const bit of '01') if (!bits.includes(bits.slice(1 - n) + bit)) extend(bits + bit);
  })('0'.repeat(n));
  expect([all.length, Math.min(...all.map(literal.peakAutocorrelation))]).toEqual([
    count,
    LEAST_PEAKS[n],
  ]);
});

test('the checker reports the peak, and the family’s CSV has it last', () => {
  const row = measureMember(FIGURE_1);
  const peak = literal.peakAutocorrelation(row.bits);
  expect(checkInput(row.bits).peakAutocorrelation).toBe(peak);
  expect(checkInput('0011').peakAutocorrelation).toBe(4);
  expect(checkInput('aabacbbcc').peakAutocorrelation).toBeNaN();
  expect(familyCsv([row])).toMatch(
    new RegExp(`,register,peak_autocorrelation\\n.*,prr,${peak}\\n$`),
  );
});
