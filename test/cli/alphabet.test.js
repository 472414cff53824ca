import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { flagsOf } from '../../src/core/export/command.ts';
import { parseSpec } from '../../src/core/sequence/parse-spec.ts';
import { run, shell } from './command.js';

const generate = (alphabet, flags) =>
  run(['generate', '--alphabet', alphabet, ...flags.split(' ')]).out;

test.each([
  ['abcdefghijklmnopqrstuvwxyz', '-n 4 --length 20', 'aaaabaaacaaadaaaeaaa\n'],
  ['cba', '-n 2', 'ccbcabbaa\n'],
  ['abc', '-n 1 --length 4', 'abca\n'],
  ['abc', '-n 2 --linear --wrap 4', 'aaba\ncbbc\nca\n'],
  ['abc', '-n 2 --start cb --length 5', 'cbbcc\n'],
  ['é, ü ,no', '-n 2 --wrap 4', 'é,é,ü,é\nno,ü,ü,no\nno\n'],
  ['=A1,-1,+', '-n 1', "'=A1,-1,+\n"],
  ['LR', '-n 3 --rule granddaddy', 'LLLRLRRR\n'],
  [
    '012',
    '-n 2 --format table --start 22 --length 3',
    'position,window,window_text\n7,22,[22]\n8,20,[20]\n0,00,[00]\n',
  ],
  ['a,b,c', '-n 1 --format table', 'position,window,window_text\n0,a,[a]\n1,b,[b]\n2,c,[c]\n'],
])('generate --alphabet %s %s', (alphabet, flags, expected) => {
  expect(generate(alphabet, flags)).toBe(expected);
});

test.each(['+-=', '=1+1,@a,"b" c', '1,2,10'])(
  'a table in %s has no formula, and locate reads its windows',
  (alphabet) => {
    const rows = Papa.parse(generate(alphabet, '-n 3 --format table').trim(), {
      delimiter: ',',
    }).data.slice(1);
    expect(rows.flat().filter((cell) => /^[-+=@]/.test(cell))).toEqual([]);
    for (const column of [1, 2]) {
      const input = rows.map((row) => `${row[column]}\r\n`).join('');
      expect(run(['locate', '-n', '3', '--alphabet', alphabet, '-'], { input }).out).toBe(
        rows.map(([position]) => `${position}\n`).join(''),
      );
    }
  },
);

test('a row longer than a batch of output is written whole', () => {
  const symbols = ['甲', '乙', '丙'].map((letter) => letter.repeat(100));
  const window = Array(4096).fill(symbols[0]).join();
  expect(generate(symbols.join(), '-n 4096 --length 1 --format table')).toBe(
    `position,window,window_text\n0,"${window}","[${window}]"\n`,
  );
});

test.each(['a b,c,d', '$`!', '\'"\\', '*?~'])(
  'the flag that the page writes for %s survives a shell',
  (alphabet) => {
    expect(shell(`lab generate ${flagsOf(parseSpec({ n: '1', alphabet }))}`).stdout).toBe(
      `${alphabet}\n`,
    );
  },
);

test('a window that is not there exits with 1', () => {
  expect(run('locate -n 2 --alphabet abc aac')).toMatchObject({ status: 1, out: '' });
});

test.each([
  ['generate -n 3 --format hex', 'binary sequences only'],
  ['generate -n 3 --format binary', 'binary sequences only'],
  ['generate --period 20', 'binary sequences only'],
  ['wheel -n 3', 'binary sequences only'],
  ['code -n 3 --language c', 'binary sequences only'],
  ['search -n 3 --minimize discrepancy', 'binary sequences only'],
  ['family -n 3', 'binary sequences only'],
  ['generate -n 3 --rule sala', 'granddaddy or random'],
  ['generate -n 4000', 'give --length'],
  ['generate -n 4000 --rule random', 'allows n up to 12'],
  ['locate -n 162 -', 'is n = 161'],
])('refuses %s on three symbols', (line, message) => {
  expect(run(`${line} --alphabet abc`)).toMatchObject({
    status: 2,
    out: '',
    error: expect.stringContaining(message),
  });
});
