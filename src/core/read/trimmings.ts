/** Blanks out what is set beside data, keeping every other character in its place. */

import { COLOUR_CODE } from './decode.ts';
import { findData } from './salience.ts';
import { tokensOf, type Token } from './tokens.ts';

/** A spreadsheet's #N/A or #REF! is a fault in the data, and no comment. */
const COMMENT_LINE = /^[ \t]*(#(?!define|N\/A|[A-Z/0]+[!?]|[xb][\da-f]|[#.]*$)|%|>|sep=|-- |; ).*$/;
const COMMENT_IN_LINE = /\/\/.*$|[ \t]#[ \t].*$|\/\*[^]{0,4096}?\*\//;
const COMMENT = new RegExp(`${COMMENT_LINE.source}|${COMMENT_IN_LINE.source}`, 'gm');

/** "1. ", "(2) " or "00000010: " at the start of a line, but not the 0. of "0. 1. 1.". */
const LINE_NUMBER =
  /^[ \t]*(?:\(?\d{1,6}[.)]|[\da-f]{1,7}:|\[\d+\]|[\da-f]{8}:(?= [\da-f]{2}))[ \t]+(?!\d\.(?!\d))(?=\S)/gim;

const blank = (part: string): string =>
  part.replace(/[^\r\n]+/g, (line) => ' '.repeat(line.length));

export function withoutComments(text: string): string {
  return text.replace(COMMENT, blank);
}

export function withoutLineNumbers(text: string): string {
  return text.replace(LINE_NUMBER, blank);
}

/** Only this much of each end is searched for titles. */
const LONGEST_TITLES = 4096;

/** A line of words, with no sequence on it and no value that the next line goes on with. */
function isTitle(line: string, inner: string): boolean {
  const isWord = ({ kind, value }: Token): boolean =>
    kind === 'word' ||
    (kind === 'letters' &&
      [...value].some((letter) => !inner.includes(letter)) &&
      (/[^a-f]/i.test(value) || !/[2-9a-f]/i.test(inner) || /^.\W+\d/.test(line)));
  const words = [...tokensOf(line)].filter(isWord);
  if (
    words.length === 0 ||
    (new Set(line.replace(/\P{L}/gu, '')).size <= 2 && !/\d/.test(line + inner))
  )
    return false;
  if (
    /[=:[({"]\s*(?:[01][01,\s]*|true,?|false,?)$/i.test(line.trimEnd()) &&
    !/\d:\d\d$|= *1\d$/.test(line.trimEnd())
  )
    return false;
  return !findData(line).some(
    ({ isMarked, isSolid, kind, count, size }) =>
      isMarked ||
      (isSolid && count === 1 && (kind === 'literal' || (size >= 7 && /[=*]/.test(line)))),
  );
}

/** How many characters at the start of these lines are titles or blank. */
function lengthOfTitles(lines: string[]): number {
  const filled = lines.map((line, i) => ({ line, i })).filter(({ line }) => line.trim() !== '');
  const isItem = (line: string): boolean =>
    filled.filter((other) => other.line.trim() === line.trim()).length > 2;
  const inner = filled.at(-1)?.line ?? '';
  const first = filled.find(
    ({ line }, i) =>
      i === filled.length - 1 || isItem(line) || !isTitle(line, filled[i + 1].line + inner),
  );
  return lines.slice(0, first?.i ?? 0).join('').length;
}

/** Blanks the lines of words above and below the data. */
export function withoutTitles(text: string): string {
  const linesOf = (part: string): string[] => part.split(/(?<=[\r\n])/);
  const start = lengthOfTitles(linesOf(text.slice(0, LONGEST_TITLES)));
  const end =
    text.length - lengthOfTitles(linesOf(text.slice(start).slice(-LONGEST_TITLES)).reverse());
  const body = text.slice(start, end);
  // Programs often print the order first.
  const [order = ''] = /^\s*([2-9]|1[2-9]|2\d)[ \t]*[\r\n]/.exec(body) ?? [];
  const from =
    start +
    (order &&
    /([01][^01]*){4}/.test(body.slice(order.length, LONGEST_TITLES)) &&
    !/[2-9]/.test(body.slice(order.length))
      ? order.length
      : 0);
  if ((text.slice(0, from) + text.slice(end)).trim() === '') return text;
  // Lines of words are titles only if they leave something that is not a word.
  const letters = body.slice(0, LONGEST_TITLES).replace(/\P{L}/gu, '');
  if (!/\d|true|false/i.test(body) && new Set(letters).size ** 2 > letters.length) return text;
  return blank(text.slice(0, from)) + text.slice(from, end) + blank(text.slice(end));
}

/** Full-width digits, curled quotes, dashes and arrows become their plain forms. */
export function normalised(coloured: string): string {
  const text = coloured.replace(COLOUR_CODE, '');
  if (!/[^\0-\x7f]/.test(text)) return text;
  return text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/[‘’]/g, "'")
    .replace(/[“”«»]/g, '"')
    .replace(/[−–—‐·•]|(?<=[\d ])[→⇒](?=[\d ])/g, '-')
    .replace(/[\p{Z}。、]/gu, ' ')
    .replace(
      /(?<=\d)(?=[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])|(?<=[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])(?=\d)/gu,
      ' ',
    );
}
