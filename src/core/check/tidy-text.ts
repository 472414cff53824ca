/** Takes from a text what surrounds its symbols: titles, comments, names and ways of writing a bit. */
import { InputError, quote } from '../input-error.ts';
import { counted } from '../notation.ts';
import { readTable } from './table-column.ts';
import { COMMENT, dropName, lengthOfName, longestField } from './unwrap-code.ts';

export interface Tidied {
  body: string;
  /** What was done, for the account of how the input was read. */
  notes: string[];
}

/** What may stand between symbols. */
export const SEPARATOR = /[\s\p{Cc}\p{Cf},;:.|_'"‘’“”`()[\]{}<>$\\/+\-–—…]/u;
const SEPARATORS = new RegExp(SEPARATOR.source, 'gu');

/** Lines this long are data, and only this much of each end is searched for titles. */
const LONGEST_TITLE = 4096;

/** A line that `debruijn-lab family` writes. */
const FAMILY_PREFIX = /^[a-z][a-z\d-]+\t[\d,-]+\t(?=[01]{8})/gm;

function symbolsOf(line: string): string {
  return line.replace(SEPARATORS, '');
}

/** Whether a line is words for people. `inner` are the symbols of the lines toward the middle. */
function isProse(line: string, inner: string[]): boolean {
  const symbols = symbolsOf(line);
  const isOverBits = /^[01]{4,}$/.test(inner.join(''));
  // Programs often print the order first.
  if (/^\d+$/.test(symbols)) return isOverBits && /^([2-9]|1[2-9]|2\d)$/.test(symbols);
  // A line of bits with a slip in it, or one long word, is data that must not be passed over.
  const isMostlyBits = symbols.replace(/[01]/g, '').length <= symbols.length / 4;
  if (isMostlyBits || line.length >= LONGEST_TITLE || /^\s*\p{L}{25}/u.test(line)) return false;
  if (/^\W*(0[xb]|true|false|\d\.\d*e)/i.test(line) || lengthOfName(line.trimStart()) > 0)
    return false;
  if (/^[\da-f]+$/i.test(symbols) && /\d/.test(symbols)) return false;
  // Letters up to f can be a line of wrapped hex, or a short heading over bits.
  if (/^[a-f]+$/i.test(symbols)) return isOverBits;
  return new Set(symbols).size > 2 || /^[01]+$/.test(inner[0]);
}

/** How many characters of prose and blank lines come first, and how many of the lines are prose. */
function countProse(lines: string[]): { length: number; count: number } {
  const filled = lines
    .map((line, index) => ({ line, index }))
    .filter(({ line }) => symbolsOf(line) !== '');
  const symbols = filled.map(({ line }) => symbolsOf(line));
  let count = 0;
  // The last line is kept, so that a text of prose alone is refused for its symbols.
  while (count < filled.length - 1 && isProse(filled[count].line, symbols.slice(count + 1)))
    count++;
  return { length: count === 0 ? 0 : lines.slice(0, filled[count].index).join('').length, count };
}

function dropProse(text: string, notes: string[]): string {
  const linesOf = (part: string): string[] => part.split(/(?<=[\r\n])/);
  const head = countProse(linesOf(text.slice(0, 2 * LONGEST_TITLE)));
  const rest = text.slice(head.length);
  const tail = countProse(linesOf(rest.slice(-2 * LONGEST_TITLE)).reverse());
  if (head.count > 0) notes.push(`skipping ${counted(head.count, 'title line')}`);
  if (tail.count > 0) notes.push(`skipping ${counted(tail.count, 'closing line')} of words`);
  return rest.slice(0, rest.length - tail.length);
}

/** Spellings of a bit that take more than one character. */
function respell(text: string, notes: string[]): string {
  const opening = text.slice(0, 200);
  if (/\b(true|false)\b/i.test(opening)) {
    notes.push('with false as 0 and true as 1');
    return text.replace(/\bfalse\b/gi, '0').replace(/\btrue\b/gi, '1');
  }
  const tokens = opening
    .split(/[\s,;"'()[\]{}]+/)
    .filter(Boolean)
    .slice(0, -1);
  const isFloat =
    tokens.length > 3 && tokens.every((token) => /^[-−+]?[01](\.0*)?(e[+-]?0+)?$/i.test(token));
  const plain = isFloat ? text.replace(/\b([01])(?:\.0*)?(?:e[+-]?0+)?(?![\w.])/gi, '$1') : text;
  if (plain !== text) notes.push('without decimal places');
  if (!/(^|[\s,;[({"])[-−]1\b/.test(opening) || plain.includes('0')) return plain;
  notes.push('with −1 as 0');
  return plain.replace(/[-−]1/g, '0');
}

export function tidyText(original: string): Tidied {
  const notes: string[] = [];
  // Full-width digits and the like.
  let text = /[^\0-\x7f]/.test(original) ? original.normalize('NFKC') : original;
  const drop = (pattern: RegExp, note: string): void => {
    const shorter = text.replace(pattern, '');
    if (shorter.length < text.length) notes.push(note);
    text = shorter;
  };

  const field = longestField(text);
  if (field)
    return { body: respell(field[1], notes), notes: [`in the field ${quote(field[0])}`, ...notes] };

  const familyLines = text.slice(0, 1 << 20).match(FAMILY_PREFIX)?.length ?? 0;
  if (familyLines > 1)
    throw new InputError('This holds a sequence on each line. Check one line at a time.');
  if (familyLines === 1) drop(FAMILY_PREFIX, 'skipping the rule and parameter');
  drop(COMMENT, 'skipping comments');
  const table = readTable(text);
  if (table) return { body: table.bits, notes: [...notes, `in column ${table.column} of a table`] };
  text = dropProse(text, notes).trimStart();
  const value = dropName(text);
  if (value.length < text.length) notes.push('skipping the name');
  return { body: respell(value, notes), notes };
}
