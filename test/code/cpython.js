import { join } from 'node:path';
import { VARIES } from '../support/random-programs/cases.js';
import { run } from './tools.js';

const ORACLE = join(import.meta.dirname, 'formula-oracle.py');

async function runOracle(cases, hashSeed) {
  const input = cases
    .map(({ text, labels, n, k }) => JSON.stringify({ text, labels, n, k }))
    .join('\n');
  const out = await run(['env', `PYTHONHASHSEED=${hashSeed}`, 'python3', '-B', ORACLE], { input });
  return out.split('\n').filter(Boolean).map(JSON.parse);
}

/** CPython's outcome for each case. One that may have a set is run with three orders of a set's strings. */
export async function inCPython(cases) {
  const outcomes = await runOracle(cases, 1);
  const places = [...cases.keys()].filter((i) => /set\(|\{/.test(cases[i].text));
  const withSets = places.map((i) => cases[i]);
  for (const again of await Promise.all([2, 3].map((seed) => runOracle(withSets, seed))))
    for (const [j, i] of places.entries()) if (again[j] !== outcomes[i]) outcomes[i] = VARIES;
  return outcomes;
}
