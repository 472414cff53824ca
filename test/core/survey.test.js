import { expect, test } from 'vitest';
import { BEST_LINEAR } from '../../src/core/measures/best-linear.ts';
import { parseSurvey } from '../../src/core/survey/orders.ts';
import { summarise } from '../../src/core/survey/summary.ts';
import { EVERYTHING, tryRule } from '../../src/core/survey/trial.ts';
import { plainText } from '../../src/core/text/notation.ts';
import { checkSequence, createRule, streamSequence, surveyRule } from '../../src/index.ts';
import { formulaNamed, SALA } from '../support/formulas.js';
import { range } from '../support/helpers.js';
import * as literal from '../support/literal.js';

const bitsOf = (options) => [...streamSequence(createRule(options))].join('');
const reversed = (bits) => [...bits].reverse().join('');

test('a row has the measures of the sequence at its n', () => {
  const rows = surveyRule({ rule: 'psi2', k: 5 }, { from: 3, to: 8 });
  expect(rows.map(({ n }) => n)).toEqual(range(3, 8));
  for (const { n, ...row } of rows) {
    const bits = literal.sequence('psi2', 5, '0'.repeat(n), 2 ** n);
    const { linearComplexity, classes, rules } = checkSequence(bits);
    expect(row).toEqual({
      swaps: literal.countCycles(n, literal.prr) - 1,
      cyclesLeft: 1,
      isTree: true,
      discrepancy: literal.discrepancy(bits),
      peakAutocorrelation: literal.peakAutocorrelation(bits),
      linearComplexity,
      classes,
      rules,
    });
  }
});

test('a set K is carried to each n', () => {
  const sets = { 3: [1, 3], 4: [1, 4], 5: [1, 3, 5], 6: [1, 3, 6], 7: [1, 3, 7] };
  for (const { n, discrepancy } of surveyRule({ rule: 'upsilon1', k: [1, 3, 6] }, { to: 7 }))
    expect(discrepancy).toBe(literal.discrepancy(bitsOf({ n, rule: 'upsilon1', k: sets[n] })));
});

test.each([
  [{ register: 'prbs7' }, { to: 6 }, /fits only n = 7/],
  [{ register: 'c0+c[n]' }, undefined, /no cell “c\[n\]”.*no n from 3 to 16/],
  [{ swaps: '000,001,010,011,111' }, undefined, /tree fits only n = 4/],
  [{}, { to: 21 }, /from 3 to 20/],
  [{}, { from: 9, to: 4 }, /lower first/],
  [{ alphabet: 'abc' }, undefined, /binary/],
])('refuses %j over %j', (options, orders, message) => {
  expect(() => surveyRule(options, orders)).toThrow(message);
});

test.each([
  [SALA, 'A tree at every n tried. The same as Sala at every n tried.'],
  ['mirrored', 'A tree at every n tried. The same as Sala, reversed, at every n tried.'],
  [
    SALA.replaceAll('(u)', '(complement(u))'),
    'A tree in class Υ at every n tried. The same as Sala, complemented, at every n tried.',
  ],
  ['largest rotation', 'A tree in class Ψ at every n tried.'],
  ['ties', 'More than one cycle at 5 of the 8 orders tried, first at n = 6.'],
  [
    'no tree',
    'One cycle at every n tried, but the swaps first fail to be a tree at n = 6. The same as PCR3 at every n tried.',
  ],
])('says what the rule is: %s', (name, sentence) => {
  const formula = formulaNamed(name)?.formula ?? name;
  const all = parseSurvey({ formula }, { from: 3, to: 10 });
  expect(plainText(summarise(all.map((settings) => tryRule(settings, EVERYTHING))))).toBe(sentence);
});

test.each([
  ['reversed', reversed],
  ['complemented', literal.not],
  ['reversedAndComplemented', (bits) => literal.not(reversed(bits))],
])('the checker knows a rule’s sequence when it is %s', (field, mirror) => {
  const report = checkSequence(mirror(literal.sequence('sala', undefined, '0'.repeat(9), 512)));
  for (const other of ['rules', 'reversed', 'complemented', 'reversedAndComplemented'])
    expect(report[other].some(({ rule }) => rule === 'sala')).toBe(other === field);
});

/** The m-sequence of these taps with a zero added, or undefined if they are not maximal. */
function linearDeBruijn(n, taps) {
  let bits = '1'.padStart(n, '0');
  while (bits.length < 2 ** n - 1) bits += taps.reduce((sum, tap) => sum ^ bits.at(-tap), 0);
  return literal.deBruijn(`0${bits}`, n) ? `0${bits}` : undefined;
}

test.each(range(3, 10))('no maximal linear register has a lower peak at n = %i', (n) => {
  const peaks = literal
    .words(n - 1)
    .map((chosen) =>
      linearDeBruijn(n, [n, ...range(1, n - 1).filter((i) => chosen[i - 1] === '1')]),
    )
    .filter(Boolean)
    .map(literal.peakAutocorrelation);
  expect(BEST_LINEAR[n].peak).toBe(Math.min(...peaks));
});

test('each best register has the peak that is shown', () => {
  expect([BEST_LINEAR[10].peak, BEST_LINEAR[16].peak]).toEqual([48, 416]);
  for (const n of range(3, 16)) {
    const { peak, register } = BEST_LINEAR[n];
    expect(checkSequence(bitsOf({ register }))).toMatchObject({ n, peakAutocorrelation: peak });
  }
});
