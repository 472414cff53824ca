/**
 * What `generate --alphabet` writes, read literally. Any character or item may be a symbol, even
 * one that is punctuation to the other parsers. So this is tried last, and counts only if it is de Bruijn
 * or the user has chosen the format symbols.
 *
 *     ++-+/--//        dark red,dark red,👍🏽
 */

import { charactersOf } from '../../text/characters.ts';
import { decodeText } from '../../text/decode.ts';
import { wholeInput, type Candidate } from '../candidate.ts';
import { itemReading } from '../notations/symbols.ts';
import { NothingFound } from '../reading.ts';

const SAMPLE = 65_536;

const textOf = (input: string | Uint8Array): string =>
  typeof input === 'string' ? input : (decodeText(input)?.text ?? '');

/**
 * Patterns for an item: a bracketed cell such as `[red]` in a table at n = 1; an item between commas;
 * and an item as a spreadsheet may save it, with quotes, semicolons or tabs.
 */
const ITEMS = [/(?<=,"?\[).{1,200}(?=\]"?$)/gm, /[^,\r\n]+/g, /[^,;\t\r\n"]+/g];

function* itemsOf(text: string, pattern: RegExp): Generator<string> {
  for (const [item] of text.matchAll(pattern)) if (item.trim()) yield item.trim();
}

export function* ownAlphabetCandidates(input: string | Uint8Array): Generator<Candidate> {
  // Skip a long input that is only bits or hex. The other parsers read it correctly, and another pass
  // would be slow.
  const sample = input.length > SAMPLE && textOf(input.slice(0, SAMPLE));
  if (sample && !(/[^\da-f\s]/i.test(sample) && /[^01,\s]|\d\d/.test(sample))) return;
  const text = textOf(input);
  const letters = (): Iterable<string> => charactersOf(text.replace(/[\r\n]/g, ''));
  if (!/[ \t,]/.test(text)) yield wholeInput(() => [itemReading(letters, '')]);
  for (const pattern of ITEMS) yield wholeInput(() => [itemReading(() => itemsOf(text, pattern))]);
}

/**
 * Whether the input is one unbroken word with three kinds of punctuation or more, as `AA%A$A(A;A` is.
 * That is too many for separators, so they are probably symbols.
 */
export function isRichInPunctuation(input: string | Uint8Array): boolean {
  const sample = textOf(input.slice(0, SAMPLE)).trim();
  return !/[ \t,]/.test(sample) && new Set(sample.match(/[^\p{L}\d\s()[\]{}'"=]/gu)).size >= 3;
}

/** A candidate whose symbols are the items between commas or, with no commas, all characters except white space. */
export function everyCharacter(input: string | Uint8Array): Candidate {
  const text = textOf(input);
  if (!/[^\s,]/.test(text)) throw new NothingFound();
  const letters = (): Iterable<string> => charactersOf(text.replace(/\s/g, ''));
  return wholeInput(() => [
    text.includes(',') ? itemReading(() => itemsOf(text, ITEMS[1])) : itemReading(letters, ''),
  ]);
}
