import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { parseTreeJson } from '../../src/core/tree-files/tree-file.ts';
import { createRule, searchTree } from '../../src/index.ts';
import * as literal from '../support/literal.js';
import { run, start } from './command.js';

test('writes one period, or as JSON the library’s tree, which generate repeats', () => {
  const line = 'search -n 9 --rule psi2 -k 3 --minimize autocorrelation --seed 4 --steps 200';
  const found = JSON.parse(run(`${line} --json`).out);
  const rule = createRule({ n: 9, rule: 'psi2', k: 3 });
  expect(found).toEqual(searchTree(rule, { minimize: 'autocorrelation', seed: 4, steps: 200 }));
  expect(Object.keys(found)).toEqual(['n', 'rule', 'register', 'swaps', 'value', 'steps']);
  expect(parseTreeJson(JSON.stringify(found)).swaps.join()).toBe(found.swaps);
  const { status, out, error } = run(line);
  expect([status, literal.peakAutocorrelation(out.trim())]).toEqual([0, found.value]);
  expect(error).toContain(
    `to ${found.value}, the best found in 200 steps. The search keeps to this register, and another may do better.\n`,
  );
  expect(
    run(`generate -n 9 --rule ${found.rule} --register ${found.register} --swaps ${found.swaps}`)
      .out,
  ).toBe(out);
});

test('a timed run says how to repeat it', () => {
  const line = 'search -n 11 --minimize autocorrelation';
  const { out, error } = run(`${line} --seconds 0.1`);
  expect(run(`${line} ${/--seed \d+ --steps \d+/.exec(error)}`).out).toBe(out);
});

test('Ctrl+C writes the best so far', async () => {
  // The remark on the polynomial comes once the search has begun.
  const line = 'search --register x**12+x**11+x+1 --minimize autocorrelation';
  const child = start(`${line} --seconds 1000`);
  const out = text(child.stdout);
  let error = '';
  await once(
    child.stderr.on('data', (data) => (error += data)),
    'data',
  );
  child.kill('SIGINT');
  expect(await once(child, 'close')).toEqual([0, null]);
  expect(literal.deBruijn((await out).trim(), 12)).toBe(true);
  expect(run(`${line} ${/--seed \d+ --steps \d+/.exec(error)}`).out).toBe(await out);
});

test.each([
  ['-n 8', 'what to minimize'],
  ['-n 17 --minimize discrepancy', 'up to n = 16'],
  ['-n 8 --minimize discrepancy --seconds soon', 'above 0'],
  ['-n 8 --minimize discrepancy --period 200', 'unknown option'],
])('refuses %s', (line, message) => {
  expect(run(`search ${line}`)).toMatchObject({
    status: 2,
    out: '',
    error: expect.stringContaining(message),
  });
});
