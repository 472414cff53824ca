// Runs the tests' formulas in CPython, and rewrites test/fixtures/cpython.json.
import { writeFileSync } from 'node:fs';
import { inCPython } from '../test/code/cpython.js';
import { run } from '../test/code/tools.js';
import { DIGEST_OF_CASES, RECORDED_CASES, shorten } from '../test/support/recorded-cases.js';

const version = (await run(['python3', '--version'])).trim();
const recorded = {
  source: `C${version} ran each case of test/support/recorded-cases.js, by scripts/record-cpython.js.`,
  digestOfCases: DIGEST_OF_CASES,
};
for (const [name, cases] of Object.entries(RECORDED_CASES))
  recorded[name] = (await inCPython(cases)).map(shorten).join(' ');

const file = new URL('../test/fixtures/cpython.json', import.meta.url);
writeFileSync(file, `${JSON.stringify(recorded, null, 2)}\n`);
