// Our own files after a change, and inputs that an earlier release read.
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { checkInput } from '../../src/core/check/check.ts';
import { run } from '../cli/command.js';
import { range } from '../support/helpers.js';
import { createRule, streamSequence } from '../../src/index.ts';

/** By Duval's algorithm: the Lyndon words whose lengths divide n, in order. */
function lyndonWords(letters, n) {
  const words = [];
  for (let word = [-1]; word.length > 0;) {
    word[word.length - 1]++;
    const { length } = word;
    if (n % length === 0) words.push(word.map((value) => letters[value]).join(''));
    while (word.length < n) word.push(word[word.length - length]);
    while (word.at(-1) === letters.length - 1) word.pop();
  }
  return words;
}

const LAYOUTS = [
  ...[' ', ', ', '.', '|', '-', '·', '\n'].map((gap) => (words) => words.join(gap)),
  (words) => `s = (${words.join(')(')})`,
  (words) => `The Lyndon words are ${words.join(' ')} and so on`,
  JSON.stringify,
];

test.each([
  ['ab', 3],
  ['ab', 4],
  ['ab', 6],
  ['ab', 9],
  ['abc', 2],
  ['abc', 3],
  ['abcd', 4],
])('Lyndon words over %s at n = %i are read whole', (letters, n) => {
  const words = lyndonWords(letters, n);
  const length = letters.length ** n;
  for (const layout of LAYOUTS) {
    expect(checkInput(layout(words)), layout(words)).toMatchObject({ deBruijn: true, n, length });
    const faulty = layout(words.with(-1, letters[0]));
    if (length > 9) expect(checkInput(faulty), faulty).toMatchObject({ deBruijn: false, length });
  }
});

test.each([
  '>>> de_bruijn(k=2, n=3)\n[0, 0, 0, 1, 0, 1, 1, 1]',
  '>>> db([0, 1], 3)\n(0, 0, 0, 1, 0, 1, 1, 1)',
  'In[1]:= DeBruijnSequence[2, 3]\n{0, 0, 0, 1, 0, 1, 1, 1}',
  'f(2, 3) -> [0, 0, 0, 1, 0, 1, 1, 1]',
  'np.array([[0, 0, 0, 1],\n [0, 1, 1, 1]])',
])('a call’s arguments are not data, unless they are the sequence: %j', (text) => {
  expect(checkInput(text)).toMatchObject({ deBruijn: true, length: 8 });
});

test.each([
  ['n = 5, s: 00000101001110010000, ok\nn = 4, s: 00001011000, ok', [20, 11]],
  ['k=1: 0000101100011111\nk=2: 0000101100111111', [16, 16]],
  ['n=3: 00001001\nn=3: 10101111', [8, 8]],
  ['B(2,3) = 00010111\nB(2,3) = 00010110', [8, 8]],
  ['row 1: 00001011000\nrow 2: 00000101001110010000', [11, 20]],
  ['10 DATA 00001111\n20 DATA 01100100', [16]],
])('lines with labels of their own are judged apart: %j', (text, lengths) => {
  expect(checkInput(text).sequences.map(({ length }) => length)).toEqual(lengths);
});

test.each([
  ['AAA%AAsAABAA$AAnAACAA-AA(AADAA;AA)', 34],
  ['% $ % % ( $', 6],
  ['%,$,%%,%,(', 5],
])('under the format symbols, punctuation counts: %s', (text, length) => {
  expect(checkInput(text, { format: 'symbols' }).length).toBe(length);
});

test('a loop of every length is known in its linear form', () => {
  for (const period of range(5, 140)) {
    const n = (period - 1).toString(2).length;
    const [text] = streamSequence(createRule({ n, rule: 'psi2' }), { period, linear: true });
    const { repeated, linearLoop } = checkInput(text, { anyLength: true });
    // A few are also de Bruijn, or a loop, as they stand.
    if (repeated || period === 2 ** n - 1) expect(linearLoop, text).toEqual({ n, length: period });
  }
});

test('says when only the windows that wrap round repeat', () => {
  expect(checkInput('0000111101100100').reason).toMatch(
    /straight stretch.*all its 13 windows of 4 bits differ/,
  );
  expect(checkInput('0000111101101101').reason).not.toMatch(/straight/);
});

test.each(['-n 4', '-n 2 --alphabet abc', '-n 2 --alphabet red,green,blue'])(
  'the table of %s is read with any one column emptied',
  (flags) => {
    const [heading, ...rows] = Papa.parse(run(`generate ${flags} --format table`).out.trim()).data;
    for (const column of range(0, 2)) {
      for (const top of [heading, heading.with(column, '')]) {
        const text = Papa.unparse([top, ...rows.map((row) => row.with(column, ''))]);
        expect(checkInput(text), text).toMatchObject({ deBruijn: true, length: rows.length });
      }
    }
  },
);

test('a table of trial orders gets no verdict on its columns', () => {
  const { out } = run('generate -n 2 --alphabet abc --participants 12');
  expect(() => checkInput(out)).toThrow(/one row at a time/);
});
