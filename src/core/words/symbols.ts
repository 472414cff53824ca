/**
 * A word over any alphabet. Symbol i is the character i places after "0". So `Bits` are also a `Word`, and words
 * can be compared as strings.
 */
export type Word = string;

const ZERO = 48;

export const symbolAt = (word: Word, place: number): number => word.charCodeAt(place) - ZERO;

export const wordOf = (symbol: number): Word => String.fromCharCode(ZERO + symbol);

export function valuesOfWord(word: Word): Uint8Array {
  return Uint8Array.from(word, (_, place) => symbolAt(word, place));
}

export function wordOfValues(values: ArrayLike<number>): Word {
  return Array.from(values, wordOf).join('');
}

export const isAllZeros = (word: Word): boolean => !/[^0]/.test(word);

export const countWords = (base: number, n: number): bigint => BigInt(base) ** BigInt(n);
