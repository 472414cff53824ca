// Runs generated formulas in CPython and in the library, and compares their values.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { drawCases, judge, K, N, outcomeOf } from '../support/random-programs/cases.js';
import { inCPython } from './cpython.js';

const { createRule, nextBit } = await import('../../lib/index.js');

function compile(formula) {
  const rule = createRule({ n: N, k: K, formula });
  return (u) => nextBit(rule, `0${u}`) !== (Number(u[0]) ^ Number(u.at(-1)));
}

/** How many cases got each verdict. */
async function compare(batch) {
  const cases = drawCases(batch);
  const counts = { equal: 0, fails: 0, refused: 0, lenient: 0 };
  for (const [i, there] of (await inCPython(cases)).entries()) {
    const here = outcomeOf(compile, cases[i]);
    const verdict = judge(here, there, batch.isGarbled);
    const { text, labels } = cases[i];
    assert.notEqual(verdict, 'wrong', `${text}\nu = ${labels}\nPython: ${there}\nHere: ${here}`);
    counts[verdict]++;
  }
  return counts;
}

test('generated programs have the same values and faults as in CPython', async () => {
  const counts = await compare({ seed: 2003_09095, count: 5000 });
  assert.ok(
    counts.equal > 4000 && counts.fails > 100 && counts.lenient < 15,
    JSON.stringify(counts),
  );
});

test('a garbled program is refused, or means what it does in CPython', async () => {
  const counts = await compare({ seed: 1991, count: 5000, isGarbled: true });
  assert.ok(counts.equal > 700 && counts.lenient < 15, JSON.stringify(counts));
});
