/** Finds the sequences in a run of words: `use red red blue …`, `LLLL RRRR …` or `cabbbaccb`. */

import {
  areLyndonWords,
  censusOfCharacters,
  censusOfItems,
  hasRecurringSymbols,
  totalOf,
} from '../census.ts';
import { shifted, type Span } from '../passage.ts';
import { tokenAt, tokensOf } from '../tokens.ts';

/**
 * The span of the words, if they look like a sequence. Words at either end whose symbols do not recur
 * are left out as the surrounding sentence, like `use` in `use red red blue …`.
 */
function sequenceIn(text: string, isList: boolean): Span[] {
  const count = isList ? censusOfItems : censusOfCharacters;
  const census = count(text);
  if (totalOf(census) < 8) return [];
  let span: Span | undefined;
  for (const { value, start, end } of tokensOf(text)) {
    const recurs =
      value.length > 16 || (isList ? [value] : [...value]).every((one) => census.get(one)! > 1);
    if (recurs) span = { start: span?.start ?? start, end };
  }
  const words = span ? text.slice(span.start, span.end) : '';
  const kept = count(words);
  // A repeated name, as in `f(BIO, BIO, BIO)`, has recurring letters too. So several words must not all
  // be the same, and must be long enough together to hold every pair of different symbols.
  const isVaried =
    !/\W/.test(words) ||
    (censusOfItems(words).size > 1 && kept.size * (kept.size - 1) <= totalOf(kept));
  return hasRecurringSymbols(kept) && isVaried ? [span!] : [];
}

/**
 * Finds groups of words of one width, such as `LLLL RRRR LR`. A shorter word is a group's last if it
 * has no new letter, and the word after it has one or there is none.
 */
function groupsIn(text: string): Span[] {
  const groups: Span[] = [];
  let width = 0;
  for (const { value, start, end } of tokensOf(text)) {
    const group = groups.at(-1)!;
    const isKnown = (word = '?'): boolean =>
      [...word].every((letter) => text.slice(group.start, group.end).includes(letter));
    const isTail = value.length < width && isKnown(value) && !isKnown(tokenAt(text, end)?.value);
    const isAfterDots = width > 0 && /^(\.{2,}|…)$/.test(text.slice(group.end, start));
    if (value.length === width || isTail || isAfterDots) group.end = end;
    else groups.push({ start, end });
    width = isTail ? 0 : value.length;
  }
  return groups.filter(({ start, end }) => end - start >= 8);
}

/** Either each word is a symbol, or each letter is. */
export function sequencesInWords(text: string): Span[] {
  if (text.length < 8) return [];
  const list = sequenceIn(text, true);
  if (list.length > 0) return list;
  // A list of Lyndon words, such as `a aab abb b`, starts with a single letter. It ends with one too,
  // unless it is cut short, so both ends are tried.
  const singles = [...text.matchAll(/(?<![\p{L}\d])\p{L}(?![\p{L}\d])/gu)].map(
    ({ index }) => index,
  );
  for (const end of singles.length > 0 ? [text.length, singles.at(-1)! + 1] : []) {
    const words = text.slice(singles[0], end);
    if (areLyndonWords(words)) return [{ start: singles[0], end }];
  }
  return groupsIn(text).flatMap(({ start, end }) =>
    sequenceIn(text.slice(start, end), false).map(shifted(start)),
  );
}
