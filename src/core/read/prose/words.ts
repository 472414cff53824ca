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

/** The words, less any at either end that are the sentence round them, if they look like a sequence. */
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
  // Repeated names, as in `f(BIO, BIO, BIO)`, recur too. Several words must show most pairs of symbols.
  const isVaried =
    !/\W/.test(words) ||
    (censusOfItems(words).size > 1 && kept.size * (kept.size - 1) <= totalOf(kept));
  return hasRecurringSymbols(kept) && isVaried ? [span!] : [];
}

/** Words of one width. A shorter word that brings no new letter, and starts no list, ends them. */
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
  // Lyndon words start and end with a single letter, unless some are left out.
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
