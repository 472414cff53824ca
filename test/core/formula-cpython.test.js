// Formulas against CPython's recorded results. `npm run test:code` compares many more with CPython itself.
import { expect, test } from 'vitest';
import { FormulaError } from '../../src/core/formula/fault.ts';
import { compileFormula } from '../../src/core/formula/interpreter.ts';
import { FUNCTIONS, METHODS, MODULES, STATIC_METHODS } from '../../src/core/formula/vocabulary.ts';
import { feedbackOf } from '../../src/core/settings/settings.ts';
import { createRule, streamSequence } from '../../src/index.ts';
import { fixture, PAPER_RULES, range, settingsOf } from '../support/helpers.js';
import { judge, K, outcomeOf } from '../support/random-programs/cases.js';
import { DIGEST_OF_CASES, RECORDED_CASES, shorten } from '../support/recorded-cases.js';

const RECORDED = fixture('cpython');

function outcomeHere(each) {
  const { n, k, text } = each;
  const inputs = { n, k: BigInt(k), feedback: feedbackOf(settingsOf({ n, rule: 'sala' })) };
  const outcome = outcomeOf(() => compileFormula(text, inputs), each);
  if (!(outcome instanceof Error)) return outcome;
  expect(outcome, text).toBeInstanceOf(FormulaError);
  const { from, to } = outcome.span;
  expect(0 <= from && from <= to && to <= text.length, text).toBe(true);
  return outcome;
}

/** The cases by their verdict. None may be wrong. */
function compare(batch) {
  const recorded = RECORDED[batch].split(' ');
  const texts = { equal: [], fails: [], refused: [], lenient: [] };
  for (const [i, each] of RECORDED_CASES[batch].entries()) {
    const here = outcomeHere(each);
    const verdict = judge(
      here instanceof Error ? here : shorten(here),
      recorded[i],
      batch === 'garbled',
    );
    expect(verdict, `${each.text}\nu = ${each.labels}\nHere: ${here}`).not.toBe('wrong');
    texts[verdict].push(each.text);
  }
  return texts;
}

test('the results were recorded for these cases', () =>
  expect(RECORDED.digestOfCases, 'Run: node scripts/record-cpython.js').toBe(DIGEST_OF_CASES));

test('random programs give CPython’s results, and between them use every name', () => {
  const { equal, fails, lenient } = compare('random');
  expect(equal.length).toBeGreaterThan(1000);
  expect(fails.length).toBeGreaterThan(20);
  expect(lenient.length).toBeLessThan(5);

  const calls = new Set(equal.join('\n').match(/\.?\w+(?=\()/g));
  const functions = [FUNCTIONS, ...Object.values(MODULES)].flatMap(Object.keys);
  const methods = [STATIC_METHODS, ...Object.values(METHODS)].flatMap(Object.keys);
  expect(functions.filter((name) => !calls.has(name) && !calls.has(`.${name}`))).toEqual([]);
  expect(methods.filter((name) => !calls.has(`.${name.split('.').at(-1)}`))).toEqual([]);
});

test('a garbled program is refused at a place in its text, or is Python with the same result', () => {
  const { equal, lenient } = compare('garbled');
  expect(equal.length).toBeGreaterThan(150);
  expect(lenient.length).toBeLessThan(5);
});

test('rules in many styles run as they were pasted', () =>
  expect(compare('pasted').equal).toEqual(RECORDED_CASES.pasted.map(({ text }) => text)));

test.each(PAPER_RULES)('%s as a successor rule on lists is the built-in rule', (rule) => {
  const { text: formula } = RECORDED_CASES.pasted.find(({ name }) => name === rule);
  const bitsOf = (options) => [...streamSequence(createRule(options))].join('');
  for (const n of range(5, 9)) {
    const k = rule.endsWith('1') ? `1,3,${n}` : rule.endsWith('2') ? K : undefined;
    expect(bitsOf({ n, formula, k: K })).toBe(bitsOf({ n, rule, k }));
  }
});
