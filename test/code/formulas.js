// Runs generated formulas in CPython and in the library, and compares their values.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { randomFormulas } from './random-formulas.js';
import { run } from './tools.js';

const { createRule, InputError, nextBit } = await import('../../lib/index.js');

/** Above n = 20 a formula is not run on every label, so one label can be asked about. */
const [N, K] = [21, 3];

/** Python can do these, and formulas refuse them. */
const OUTSIDE_SUBSET =
  /beyond 2\*\*53|operator % needs a number, not a string|may have 100,000|1,000,000 steps|Give only its digits/;

async function inPython(cases) {
  const input = cases.map((each) => JSON.stringify({ ...each, n: N, k: K })).join('\n');
  const out = await run(['python3', join(import.meta.dirname, 'formula-oracle.py')], { input });
  return out.trim().split('\n').map(JSON.parse);
}

/** Whether the formula swaps u, or the error that refuses it. */
function inLibrary(formula, u) {
  try {
    const plain = (Number(u[0]) + Number(u.at(-1))) % 2;
    return nextBit(createRule({ n: N, k: K, formula }), `0${u}`) !== plain;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    assert.match(error.message, /line \d+, column \d+|is missing/);
    return error;
  }
}

/** The same formula, but each return gives whether its value equals Python's. */
function comparedWith({ literal, isLazy }, formula) {
  const read = (value) => (isLazy ? `[item for item in (${value})]` : `(${value})`);
  return formula.replace(
    /return (\(.*\+\n.*|.*)/g,
    (_, value) => `return ${read(value)} == ${literal}`,
  );
}

test('generated formulas have the same values and faults as in CPython', async () => {
  const draw = randomFormulas(2003_09095);
  const cases = Array.from({ length: 30_000 }, () => ({
    formula: draw.formula(),
    u: draw.label(N - 1),
  }));
  const counts = { values: 0, faults: 0, refused: 0 };
  for (const [i, expected] of (await inPython(cases)).entries()) {
    const { formula, u } = cases[i];
    const outcome = inLibrary(formula, u);
    const about = `${formula}\nu = ${u}\nPython: ${expected?.literal}\nHere: ${outcome}`;
    if (outcome instanceof Error) {
      assert.ok(!expected || OUTSIDE_SUBSET.test(outcome.message), about);
      counts[expected ? 'refused' : 'faults']++;
    } else if (expected) {
      assert.equal(outcome, expected.isTrue, about);
      if (/None|generator/.test(expected.literal) || expected.literal.length > 4000) continue;
      const isEqual = inLibrary(comparedWith(expected, formula), u);
      assert.ok(isEqual === true || OUTSIDE_SUBSET.test(isEqual.message), `${about}\n${isEqual}`);
      counts.values++;
    } else {
      // A generator that is returned unread fails only in the oracle, which reads it.
      const readAll = inLibrary(comparedWith({ literal: '0', isLazy: true }, formula), u);
      assert.ok(readAll instanceof Error && / for /.test(formula), about);
    }
  }
  assert.ok(
    counts.values > 15_000 && counts.faults > 3000 && counts.refused < 600,
    JSON.stringify(counts),
  );
});

test('a garbled formula is refused, or means what it does in CPython', async () => {
  const draw = randomFormulas(1991);
  const cases = Array.from({ length: 30_000 }, () => ({
    formula: draw.garble(draw.formula()),
    u: draw.label(N - 1),
  }));
  let accepted = 0;
  for (const [i, expected] of (await inPython(cases)).entries()) {
    const { formula, u } = cases[i];
    const outcome = inLibrary(formula, u);
    if (outcome instanceof Error || (!expected && outcome && / for /.test(formula))) continue;
    assert.equal(outcome, expected?.isTrue, `${formula}\nu = ${u}`);
    accepted++;
  }
  assert.ok(accepted > 5000, `${accepted} were accepted`);
});
