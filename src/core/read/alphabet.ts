/** Readings in which each character, or each item of a list, is one symbol. */

import { InputError } from '../text/input-error.ts';
import { MAX_ALPHABET } from '../limits.ts';
import { allocate, BINARY, type Reading, type Symbols } from './reading.ts';
import { SEPARATOR, tokensOf } from './tokens.ts';

/** The symbols in order, with how often each occurs. */
export type Census = Map<string, number>;

function sorted(census: Census): Census {
  const rank = (a: string, b: string): number => Number(a) - Number(b) || (a < b ? -1 : 1);
  return new Map([...census].sort(([a], [b]) => rank(a, b)));
}

/** `isKept` says which characters are symbols. */
export function censusOfCharacters(
  text: string,
  isKept = (symbol: string) => !SEPARATOR.test(symbol),
): Census {
  const ascii = new Uint32Array(128);
  const census: Census = new Map();
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code < 128) ascii[code]++;
    else {
      const symbol = String.fromCodePoint(text.codePointAt(i)!);
      census.set(symbol, (census.get(symbol) ?? 0) + 1);
      i += symbol.length - 1;
    }
  }
  ascii.forEach((count, code) => count > 0 && census.set(String.fromCharCode(code), count));
  return sorted(new Map([...census].filter(([symbol]) => isKept(symbol))));
}

/** It stops once there are more kinds of item than an alphabet may have. */
export function censusOfItems(text: string): Census {
  const census: Census = new Map();
  for (const { value } of tokensOf(text)) {
    if (census.set(value, (census.get(value) ?? 0) + 1).size > MAX_ALPHABET) break;
  }
  return sorted(census);
}

export function totalOf(census: Census): number {
  return [...census.values()].reduce((sum, count) => sum + count, 0);
}

/** The value of each character of the census in turn. */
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

export function characterReading(text: string, census: Census): Reading {
  function symbols(): Symbols {
    const alphabet = alphabetOf(census);
    return { alphabet, values: valuesOf(text, census, (symbol) => alphabet.indexOf(symbol)) };
  }
  return { description: describeAlphabet(census), symbols };
}

export function itemReading(text: string, census: Census): Reading {
  function symbols(): Symbols {
    const alphabet = alphabetOf(census);
    const index = new Map(alphabet.map((symbol, i) => [symbol, i]));
    const values = allocate(totalOf(census));
    let at = 0;
    for (const { value } of tokensOf(text)) values[at++] = index.get(value)!;
    return { alphabet, values };
  }
  return { description: `a list in ${describeAlphabet(census)}`, symbols };
}

/** A symbol that is far rarer than its share, and so more likely a slip than a letter. */
export function strayIn(census: Census): string | undefined {
  const share = totalOf(census) / census.size;
  const [rarest, count] = [...census].reduce((a, b) => (b[1] < a[1] ? b : a));
  return census.size > 2 && count < share / 2 ? rarest : undefined;
}

/** Whether the symbols are few enough, and evenly enough used, to be plainly an alphabet. */
export function looksLikeAlphabet(census: Census): boolean {
  return census.size <= 2 || (census.size ** 2 <= 1.25 * totalOf(census) && !strayIn(census));
}
