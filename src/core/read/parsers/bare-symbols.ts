/**
 * Text that holds only symbols: either in lines or groups of one width, as Export writes them, or made
 * of just two different characters, with any spacing.
 *
 *     00000111 11010100        ###.#...
 */

import type { Parser } from '../candidate.ts';
import { censusOfCharacters, isAlphabet, symbolsOf, totalOf, type Census } from '../census.ts';
import { characterReading } from '../notations/symbols.ts';
import { lineFinder } from '../passage.ts';
import { candidateOf } from '../text-candidate.ts';

/**
 * Whether all groups have one width, except that the last may be shorter. Commas are allowed only
 * between single symbols, as in `0,0,1`.
 */
function hasEvenGroups(text: string): boolean {
  if (/\w\w,/.test(text.slice(0, 4096))) return false;
  let [width, last, current] = [0, 0, 0];
  for (let i = 0; i <= text.length; i++) {
    if (text.charCodeAt(i) > 32 && text[i] !== ',') current++;
    else if (current > 0) {
      width ||= current;
      if (current > width || (last > 0 && last < width)) return false;
      last = current;
      current = 0;
    }
  }
  return true;
}

/** Whether the characters are hex digits, and not just bits with a word or number beside them, as in `00010111 8`. */
function areHexDigits(census: Census): boolean {
  const bits = (census.get('0') ?? 0) + (census.get('1') ?? 0);
  return (
    /^[\da-f]+$/i.test(symbolsOf(census)) &&
    (census.size <= 2 || bits < Math.max(8, totalOf(census) / 2))
  );
}

export const parseBareSymbols: Parser = (text, format) => {
  const census = censusOfCharacters(text, /[\s,]/);
  const symbols = symbolsOf(census);
  const areTwoMarks = census.size === 2 && totalOf(census) >= 4 && !/\d/.test(symbols);
  const isHex = areHexDigits(census);
  const isLetters = /^[\p{L}\d]+$/u.test(symbols) && (format ?? isAlphabet(census));
  if (!areTwoMarks && !((isHex || isLetters) && hasEvenGroups(text))) return undefined;
  const span = { start: text.search(/\S/), end: text.trimEnd().length };
  const source = { text, linesOf: lineFinder(text), format };
  const candidate = { ...candidateOf(source, [span], 'sequence'), place: '' };
  if (isHex || isLetters) return { candidates: [candidate] };
  return { candidates: [{ ...candidate, readings: () => [characterReading(text, census)] }] };
};
