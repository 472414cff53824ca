import { expect, test } from 'vitest';
import { splitWindows } from '../../src/core/generate/positions/locate.ts';
import { parseAlphabet, spellWord } from '../../src/core/text/alphabet.ts';
import { readWord } from '../../src/core/text/word-input.ts';

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

function read(text, symbols, n = 4) {
  const alphabet = symbols && parseAlphabet(symbols);
  const { word, remark } = readWord(text, n, 'A window', alphabet);
  return { spelt: spellWord(word, alphabet), remark };
}

test.each([
  ...[
    '0011',
    '0b0011',
    "b'0011'",
    '"0011"',
    '="0011"',
    "'0011",
    '0011;;',
    '[0, 0, 1, 1]',
    '0x3',
    '0X03',
    "'0x3'",
  ].map((text) => [text, undefined, '0011']),
  ...[
    "b'aaac'",
    'b"aaac"',
    " 'aaac' ",
    '“aaac”',
    String.raw`b'\x61aac'`,
    "[b'a', b'a', b'a', b'c']",
    '"a";"a";"a";"c"',
  ].map((text) => [text, LETTERS, 'aaac']),
  ["4'h3", undefined, '0011'],
  ["4'b00_11", undefined, '0011'],
  ['0x3', '01', '0011'],
  ["0x61616162 ('baaa')", LETTERS, 'baaa'],
  ["bytearray(b'baaa')", LETTERS, 'baaa'],
  ["('red', 'green')", 'red,green,blue', 'red,green'],
  ['−1,0', '-1,0,1', '-1,0'],
  ['baaa', LETTERS, 'baaa'],
  ['0x64616161', LETTERS, 'aaad'],
  ['0x0000000064616161', LETTERS, 'aaad'],
  ['0x6161616261616161', LETTERS, 'aaaabaaa'],
  ['-1,0', '-1,0,1', '-1,0'],
  ["['b', 'a']", 'a,b,cc', 'b,a'],
  ['"a""b",c', 'a"b,c,d', 'a"b,c'],
  // A text that is already a window stays that.
  ["b'aa'", "ab'", "b'aa'"],
  ['0x61', '016x', '0x61'],
])('%s in the alphabet %s is %s', (text, symbols, spelt) => {
  expect(read(text, symbols).spelt).toBe(spelt);
});

test('a number that is read as bytes names both byte orders', () => {
  expect(read('0x64616161', LETTERS).remark).toMatch(
    /little-endian, as “aaad”. Big-endian it would be “daaa”/,
  );
});

test.each([
  ['0x1f', undefined, /must fit in n = 4 bits.*needs 5/],
  ['13', undefined, /hexadecimal, starting with 0x/],
  ['64616161', LETTERS, /hexadecimal, starting with 0x/],
  ['0x41414141', LETTERS, /not “A”.*little-endian/],
  ['0x61006161', LETTERS, /not “\\x00”/],
  ['0x6161', 'aa,b,c', /not “0x6161”/],
])('%s in the alphabet %s is refused', (text, symbols, message) => {
  expect(() => read(text, symbols)).toThrow(message);
});

test('numbers in one field are several windows', () => {
  expect(splitWindows('0x1ff, 0x3 000000011', 9)).toEqual(['0x1ff', '0x3', '000000011']);
});
