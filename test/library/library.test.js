import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import * as library from '../../src/index.ts';
import { libraryExamples, PLAIN_ENVIRONMENT } from '../support/doc-examples.js';
import { choices } from '../support/literal.js';

const { createRule, cycles, InputError, nextBit, streamSequence } = library;

test.each(libraryExamples())(
  'example %# of docs/library.md, on the built module',
  ({ code, output }) => {
    const options = { input: code, encoding: 'utf8', env: PLAIN_ENVIRONMENT };
    expect(output).not.toBe('');
    expect(execFileSync(process.execPath, ['--input-type=module'], options)).toBe(output);
  },
);

test('exports what it promises and nothing more', () => {
  expect(Object.keys(library).sort()).toEqual([
    'InputError',
    'checkSequence',
    'countSpanningTrees',
    'createRule',
    'cycles',
    'locate',
    'nextBit',
    'searchTree',
    'spanningTree',
    'streamSequence',
    'surveyRule',
  ]);
});

test.each([
  [{ n: 6 }, { n: 6, rule: 'upsilon2', k: '0' }],
  [{ register: 'prbs7' }, { n: 7, rule: 'jansen', register: 'c0+c1' }],
  [
    { n: 3, register: 'ccr', swaps: ['01'] },
    { n: 3, rule: 'custom', register: 'ccr', swaps: '01' },
  ],
  [
    { n: 2, alphabet: 'abc' },
    { n: 2, rule: 'granddaddy', alphabet: 'abc' },
  ],
])('createRule(%j) takes the command’s default rule', (options, rule) => {
  expect(createRule(options)).toStrictEqual(rule);
});

const large = createRule({ n: 40, rule: 'sala' });

test.each([
  [() => createRule({ n: 50, rule: 'psi2', k: 2 ** 60 }), /bigint/],
  [() => createRule({ n: 6, rule: 'psi2', k: 1.5 }), /whole number/],
  [() => nextBit(large, '01'), /must have n = 40 bits/],
  [() => nextBit({ n: 3, rule: 'sala' }, '000'), /createRule/],
  [() => streamSequence(large), /give a length/],
  [
    () => nextBit(createRule({ n: 6, rule: 'psi', pick: () => '111111' }), '110001'),
    /not in the cycle of 00011/,
  ],
  [() => createRule({ n: 6, rule: 'huang', pick: () => undefined }), /not of class Ψ or Υ/],
  [() => library.countSpanningTrees(large), /up to 120 cycles/],
  [() => createRule({ n: 21, rule: 'random' }), /up to n = 20/],
  [() => createRule({ n: 6, rule: 'psi2', register: 'psr' }), /PRR alone/],
  [() => cycles(large), /up to n = 20/],
])('refuses bad call %# at once', (call, message) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});

test('a pick function decides the pairs that are swapped', () => {
  const rule = createRule({ n: 8, rule: 'upsilon', pick: (states) => states.sort().at(-1) });
  const swapped = library.spanningTree(rule).joins.filter(({ child }) => child.startsWith('P'));
  const greatest = choices('upsilon', 8).map((states) => states.sort().at(-1));
  expect(swapped.map(({ stateInChild }) => stateInChild).sort()).toEqual(greatest.sort());
});
