/** Each character is a symbol, as in `aabacbbcc`; or each item of a list, as in `red, red, blue`. */

import { MAX_ALPHABET } from '../../limits.ts';
import { InputError } from '../../text/input-error.ts';
import {
  areLyndonWords,
  censusOf,
  censusOfCharacters,
  censusOfItems,
  isAlphabet,
  symbolsOf,
  totalOf,
  type Census,
} from '../census.ts';
import { allocate, BINARY, type Reading, type Symbols } from '../reading.ts';
import { firstTokens, itemsIn, withoutMarks } from '../tokens.ts';

/**
 * Maps each character of the text to its number. Characters that are not in the census, such as
 * separators, are skipped.
 */
export function valuesOf(
  text: string,
  census: Census,
  valueOf: (symbol: string) => number,
): Uint8Array {
  const ascii = new Int16Array(128).fill(-1);
  const others = new Map<number, number>();
  for (const symbol of census.keys()) {
    const code = symbol.codePointAt(0)!;
    if (code < 128) ascii[code] = valueOf(symbol);
    else others.set(code, valueOf(symbol));
  }
  const values = allocate(totalOf(census));
  for (let i = 0, at = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    const value = code < 128 ? ascii[code] : (others.get(text.codePointAt(i)!) ?? -1);
    if (value >= 0) values[at++] = value;
  }
  return values;
}

function alphabetOf(census: Census): string[] {
  const symbols = [...census.keys()];
  if (symbols.length > MAX_ALPHABET)
    throw new InputError(
      `This has more than ${MAX_ALPHABET} different symbols, which is the most that can be checked.`,
    );
  if (symbols.every((symbol) => BINARY.includes(symbol))) return BINARY;
  return symbols.length === 1 ? [symbols[0], '·'] : symbols;
}

function describeAlphabet(census: Census): string {
  const symbols = [...census.keys()].map((symbol) => symbol.slice(0, 24));
  if (symbols.every((symbol) => BINARY.includes(symbol))) return 'the digits 0 and 1';
  if (symbols.length === 1) return `the one symbol ${symbols[0]}`;
  if (symbols.length === 2) return `two symbols, ${symbols[0]} for 0 and ${symbols[1]} for 1`;
  const listed = symbols.length > 10 ? `${symbols[0]} to ${symbols.at(-1)}` : symbols.join(' ');
  return `an alphabet of ${symbols.length} (${listed})`;
}

export function characterReading(text: string, census = censusOfCharacters(text)): Reading {
  function symbols(): Symbols {
    const alphabet = alphabetOf(census);
    return { alphabet, values: valuesOf(text, census, (symbol) => alphabet.indexOf(symbol)) };
  }
  return { description: describeAlphabet(census), symbols };
}

export function itemReading(
  items: () => Iterable<string>,
  form = 'a list in ',
  census = censusOf(items()),
): Reading {
  function symbols(): Symbols {
    const alphabet = alphabetOf(census);
    const index = new Map(alphabet.map((symbol, i) => [symbol, i]));
    const values = allocate(totalOf(census));
    let at = 0;
    for (const item of items()) values[at++] = index.get(item)!;
    return { alphabet, values };
  }
  return { description: form + describeAlphabet(census), symbols };
}

interface Division {
  census: Census;
  reading: Reading;
}

/**
 * The ways to divide a text into symbols, the likelier first. In `00 01 02 10`, a symbol may be a
 * character or a two-digit item. The division with the smaller alphabet is taken to be likelier.
 */
export function divideIntoSymbols(text: string): Division[] {
  const tokens = firstTokens(text, 1024);
  const byItem = (): Division => {
    const census = censusOfItems(text);
    return { census, reading: itemReading(() => itemsIn(text), 'a list in ', census) };
  };
  if (tokens.some(({ isSpelt }) => isSpelt) || /(?<![\w.])-\d\b/.test(text)) return [byItem()];
  const written = withoutMarks(text, tokens);
  const census = censusOfCharacters(written);
  const characters = { census, reading: characterReading(written, census) };
  const isList =
    tokens.length >= 4 && tokens.some(({ value }) => [...value.slice(0, 3)].length > 1);
  if (!isList || /^[01]+$/.test(symbolsOf(census))) return [characters];
  const items = byItem();
  const isEven = tokens.slice(1, -1).every(({ value }) => value.length === tokens[0].value.length);
  const areGroups =
    isEven && census.size < items.census.size && (isAlphabet(census) || !isAlphabet(items.census));
  const areWords =
    !isAlphabet(items.census) && /\p{L}/u.test(tokens[0].value) && areLyndonWords(text);
  return areGroups || areWords ? [characters, items] : [items, characters];
}
