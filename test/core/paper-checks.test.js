import { describe, expect, test } from 'vitest';
import {
  ALL_CHECKS,
  CHECKS,
  DEFAULT_CHECKS,
  STATEMENT_NAMES,
} from '../../src/core/paper/checks.ts';
import { decisiveOf } from '../../src/core/paper/finding.ts';
import { PAPER_SUBJECT } from '../../src/core/paper/subject.ts';
import { CCR, PCR, PRR, PSR } from '../../src/core/registers/named.ts';
import { PSI, UPSILON } from '../../src/core/rules/classes.ts';
import { fixture, IS_EXHAUSTIVE, range } from '../support/helpers.js';
import * as literal from '../support/literal.js';

const paper = fixture('paper');
const SLIPS = ['Example 2', 'Table 1', 'Example 3', 'Table 2', 'Section 5'];
const run = (name, n = 6, broken = {}) => CHECKS[name].check({ ...PAPER_SUBJECT, ...broken }, n);

describe('on the paper’s own register and rules', () => {
  const found = (name, n) => CHECKS[name].check(PAPER_SUBJECT, n);

  test('every statement holds but the slips, by the plain tests and by the fast generators', () => {
    for (const { name, n } of DEFAULT_CHECKS.filter(({ n }) => IS_EXHAUSTIVE || n <= 10)) {
      // At n = 3 the four rules give one sequence, which is exactly 2ⁿ⁻³.
      const expected = SLIPS.includes(name) && n > 3 ? 'differs' : 'holds';
      expect(found(name, n).verdict, `${name} at n = ${n}`).toBe(expected);
    }
  });

  test('the counts are the recorded ones', () => {
    for (const { n, psi1, psi2, upsilon1, upsilon2, allFour } of paper.familySizes) {
      const names = ['Proposition 8', 'Theorem 9', 'Theorem 11', 'Theorem 12', 'Section 5'];
      const counts = names.map((name) => found(name, n).distinct);
      expect(counts).toEqual([psi1, psi2, upsilon1, upsilon2, allFour]);
    }
    expect(found('Equation 6', 6).says).toContain('8 and 4');
  });

  test.each([
    [1, 'psi', 'Example 2'],
    [2, 'upsilon', 'Example 3'],
  ])('the evidence on Table %i is its printed rows', (table, ruleClass, example) => {
    const bits = (number, entry) =>
      paper.tables.find((row) => row.rule === ruleClass + number && row.entry === entry).bits;
    const shown = (name) => found(name, 6).exhibits.map(([, sequence]) => sequence);
    expect(found(example, 6).says).toMatch(/20 rows hold 15 distinct.*give 15/);
    expect(shown(example)).toEqual([bits(1, 6), bits(2, 9)]);
    expect(found(`Table ${table}`, 6).says).toMatch(/^8 of the 20 rows.*when 1 is taken off/);
    const entry = table + 1;
    expect(shown(`Table ${table}`)).toEqual([bits(2, entry), bits(2, entry), bits(2, entry + 1)]);
  });

  test('the checks that run unasked come first, and no statement skips an n', () => {
    expect(ALL_CHECKS.slice(0, DEFAULT_CHECKS.length)).toEqual(DEFAULT_CHECKS);
    for (const name of STATEMENT_NAMES) {
      const orders = ALL_CHECKS.filter((each) => each.name === name).map(({ n }) => n);
      expect(orders).toEqual(range(orders[0], orders.at(-1)));
    }
  });
});

/** The PRR's names for its cycles, on another feedback. */
const withTerms = (terms) => ({ register: { at: (n) => ({ ...PRR.at(n), terms }) } });

/** One rule with another test. It has no plan, so that no fast generator runs the old one. */
const withTest = (id, change) => ({
  rule(other, n, k) {
    const rule = PAPER_SUBJECT.rule(other, n, k);
    if (other !== id) return rule;
    return { ...rule, plan: undefined, swaps: (u) => change(u, rule.swaps(u), k) };
  },
});
const toggling = (id, ...labels) => withTest(id, (u, swaps) => swaps !== labels.includes(u));

const withParameter = (id, change) => ({
  rule: (other, n, k) => PAPER_SUBJECT.rule(other, n, other === id ? change(k) : k),
});

const withClass = (ruleClass, changes) => ({
  classes: { ...PAPER_SUBJECT.classes, [ruleClass.id]: { ...ruleClass, ...changes } },
});
const otherToggling = (ruleClass, ...labels) =>
  withClass(ruleClass, { testOther: (u) => ruleClass.testOther(u) !== labels.includes(u) });

/** The statement, what is broken, and what the check must then say. All are at n = 6. */
const BREAKAGES = [
  ['Lemma 1', { register: PCR }, /5 ticks turn `000001` into `100000`/],
  ['Lemma 1', { register: PSR }, /5 ticks turn/],
  ['Equation 6', { register: CCR }, /but the formulas say 8 and 4/],
  ['Lemma 2', { register: PCR }, /`000001` has 2 runs, but `000010` in its cycle has 3/],
  ['Example 1', withTerms([[0], [2], [5]]), /the cycles are P1 000000/],
  // The lemma is true of every nonsingular register, so this one always appends 1.
  ['Lemma 4', withTerms([[]]), /`000011` leads to no state less than `000010`/],
  ['Theorem 3', toggling('psi2', '00010'), /in Ψ_\{2\} C_\{2\} has 0 swaps/],
  ['Theorem 3', withTest('psi2', (u, swaps) => swaps || u[0] === '1'), /P_\{3\} has 2 swaps/],
  // C₂ swaps to P₆ in place of P₇.
  ['Theorem 3', toggling('upsilon2', '11101', '01011'), /in Υ_\{2\} .* is not earlier/],
  ['Theorem 5', toggling('sala', '00010'), /Sala repeats a pattern/],
  ['Theorem 6', otherToggling(PSI, '00010', '01110'), /`01110` leads from C_\{2\} to P_\{5\}/],
  ['Theorem 6', otherToggling(PSI, '00010'), /C_\{2\} has 0 swaps/],
  ['Theorem 6', withClass(PSI, { isChoice: (u) => u.includes('1') }), /is not earlier/],
  ['Theorem 6', withTerms([[0], [2], [5]]), /earlier/],
  ['Theorem 7', withTest('psi1', (u, swaps, k) => swaps && k !== 7n), /K = \{1,2,3,4,6\} repeats/],
  ['Proposition 8', withParameter('psi1', (k) => k % 4n), /4 distinct de Bruijn sequences, not 8/],
  ['Theorem 9', toggling('psi2', '00010'), /k = 1 repeats a pattern/],
  ['Theorem 9', withParameter('psi2', (k) => 1n + (k % 6n)), /6 distinct .*, not 12/],
  ['Example 2', withParameter('psi2', () => 1n), /the two rules give 8/],
  ['Table 1', withParameter('psi2', (k) => 13n - k), /no numbering of k/],
  ['Table 1', toggling('psi1', '00010'), /no numbering of k/],
  [
    'Theorem 10',
    otherToggling(UPSILON, '11101', '01011'),
    /C_\{2\} to P_\{6\}, which is not earlier/,
  ],
  ['Theorem 10', otherToggling(UPSILON, '11101'), /C_\{2\} has 0 swaps/],
  ['Figure 1', withParameter('upsilon2', () => 1n), /P5 → C1/],
  ['Theorem 11', toggling('upsilon1', '11101'), /repeats a pattern/],
  ['Theorem 11', withParameter('upsilon1', () => 0n), /1 distinct de Bruijn sequence, not 8/],
  ['Theorem 12', toggling('upsilon2', '11101'), /repeats a pattern/],
  ['Theorem 12', withParameter('upsilon2', (k) => k % 4n), /4 distinct .*, not 12/],
  ['Example 3', withParameter('upsilon2', () => 0n), /the two rules give 8/],
  ['Table 2', toggling('upsilon2', '11101'), /no numbering of k/],
  ['Section 5', toggling('upsilon1', '11101'), /repeats a pattern/],
  [
    'Section 5',
    { rule: (_, n) => PAPER_SUBJECT.rule('sala', n, 0n) },
    /1 distinct sequence, where/,
  ],
];

describe('with a broken register, class or rule', () => {
  test.each(BREAKAGES)('%s fails (%#)', (name, broken, says) => {
    expect(run(name, 6, broken)).toMatchObject({
      verdict: 'fails',
      says: expect.stringMatching(says),
    });
  });

  test('no statement is left out', () => {
    expect(new Set(BREAKAGES.map(([name]) => name))).toEqual(new Set(STATEMENT_NAMES));
  });

  test('Theorem 10 fails if its order does, even where a rule still leaves one cycle', () => {
    // C₂ now swaps to P₃, which may swap to C₃, a later cycle. Yet Figure 1 with this change is still a tree.
    const swaps = (u) => literal.swaps.upsilon2(u, 0) !== ['11101', '10001'].includes(u);
    expect(literal.countCycles(6, (c) => literal.prr(c) ^ swaps(c.slice(1)))).toBe(1);
    expect(run('Theorem 10', 6, otherToggling(UPSILON, '11101', '10001')).verdict).toBe('fails');
  });

  test.each([
    ['Table 1', 'psi2', (k) => (k === 1n ? 12n : k - 1n)],
    ['Table 2', 'upsilon2', (k) => (k + 11n) % 12n],
  ])('%s has no slip if the rule numbers k as the table does', (name, id, change) => {
    expect(run(name, 6, withParameter(id, change)).verdict).toBe('holds');
  });

  test('a failure at one n is not hidden by larger ones', () => {
    const rows = ['holds', 'fails', 'fails', 'holds'].map((verdict, n) => ({ verdict, n }));
    expect(decisiveOf(rows).n).toBe(1);
  });
});
