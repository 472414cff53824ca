// The cases whose outcomes in CPython are in fixtures/cpython.json. scripts/record-cpython.js writes it.
import { readFileSync } from 'node:fs';
import { sha256 } from './fixtures.js';
import { drawCases, K } from './random-programs/cases.js';

const PASTED = readFileSync(new URL('pasted-rules.py', import.meta.url), 'utf8');

const everyLabel = (n) =>
  Array.from({ length: 2 ** (n - 1) }, (_, value) => value.toString(2).padStart(n - 1, '0'));

function pastedCases(part) {
  const [name, ...lines] = part.split('\n');
  return [5, 7].map((n) => ({ name, text: lines.join('\n'), labels: everyLabel(n), n, k: K }));
}

export const RECORDED_CASES = {
  pasted: PASTED.split(/^## /m).slice(1).flatMap(pastedCases),
  random: drawCases({ seed: 1946, count: 1200 }),
  garbled: drawCases({ seed: 1894, count: 1200, isGarbled: true }),
};

export const DIGEST_OF_CASES = sha256(JSON.stringify(RECORDED_CASES));

/** A result has a line for each label, and is kept as a short digest. A mark such as FAILS is kept as it is. */
export const shorten = (outcome) =>
  outcome.includes('\n') ? sha256(outcome).slice(0, 5) : outcome;
