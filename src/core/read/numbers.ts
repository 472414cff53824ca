/** Readings in which the text is one number, or a list of machine words. */

import { InputError, quote } from '../text/input-error.ts';
import { MAX_DECIMAL_DIGITS } from '../limits.ts';
import { formatCount } from '../text/notation.ts';
import { censusOfCharacters, totalOf, valuesOf } from './alphabet.ts';
import { byteReadings } from './bytes.ts';
import {
  allocate,
  asGuess,
  BINARY,
  refusal,
  spreadDigits,
  type Reading,
  type Symbols,
} from './reading.ts';
import type { Run } from './runs.ts';
import { tokensOf } from './tokens.ts';

/** The lowest `width` bits. What is cut off must be zeros. */
function fitted({ values }: Symbols, width: number): Symbols {
  const significant = values.subarray(values.includes(1) ? values.indexOf(1) : values.length);
  if (significant.length > width) {
    throw new InputError(
      `A literal is stated to be ${formatCount(width)} bits wide, but its value needs ${formatCount(significant.length)}. Correct the width or the digits.`,
    );
  }
  const whole = allocate(width);
  whole.set(significant, width - significant.length);
  return { values: whole, alphabet: BINARY };
}

/** A number is written without its leading zeros; this puts them back, up to a power of two. */
function withLeadingZeros({ description, symbols: read }: Reading): Reading {
  function symbols(): Symbols {
    const written = read();
    const significant = written.values.length - Math.max(0, written.values.indexOf(1));
    return fitted(written, 2 ** Math.max(2, Math.ceil(Math.log2(significant))));
  }
  return { description: `${description}, with its leading zeros restored`, symbols };
}

function bitsOfDigits(digits: string, radix: number): Symbols {
  const census = censusOfCharacters(digits);
  const stray = [...census.keys()].find((digit) => Number.isNaN(parseInt(digit, radix)));
  if (stray)
    throw new InputError(
      `${quote(stray)} is no digit in base ${radix}. Correct it, or choose another format.`,
    );
  if (radix !== 10)
    return spreadDigits(
      valuesOf(digits, census, (digit) => parseInt(digit, radix)),
      Math.log2(radix),
    );
  if (totalOf(census) > MAX_DECIMAL_DIGITS) {
    throw new InputError(
      `A decimal number may have at most ${formatCount(MAX_DECIMAL_DIGITS)} digits. Write it in hexadecimal.`,
    );
  }
  return {
    values: Uint8Array.from(BigInt(digits.replace(/\D/g, '')).toString(2), Number),
    alphabet: BINARY,
  };
}

const NAMES: Record<number, string> = {
  2: 'a binary number',
  8: 'octal',
  10: 'a decimal number',
  16: 'hexadecimal, the first bit highest',
};

/** Digits, with or without punctuation among them, as the bits of one number. */
export function numberReadings(digits: string, radix: number): Reading[] {
  const reading = {
    description: NAMES[radix],
    symbols: () => bitsOfDigits(digits, radix),
    padding: radix === 16 ? 3 : 0,
  };
  return radix === 10 ? [withLeadingZeros(reading)] : [reading, asGuess(withLeadingZeros(reading))];
}

/** One literal, or a list of them end to end, each filled out to the widest. */
export function literalReadings(text: string, { radix = 16, count, width, last }: Run): Reading[] {
  if (last.statedWidth !== undefined && count === 1) {
    const { statedWidth, value } = last;
    const symbols = (): Symbols => fitted(bitsOfDigits(value, radix), statedWidth);
    return [{ description: `a literal that is ${formatCount(statedWidth)} bits wide`, symbols }];
  }
  const stated = Math.ceil((last.statedWidth ?? 0) / Math.log2(radix));
  const words: string[] = [];
  // Groups that share one mark are digits of one number, and the last may be short.
  for (const { kind, value } of tokensOf(text))
    words.push(
      kind === 'literal' && last.kind === 'literal' ? value.padStart(stated || width, '0') : value,
    );
  if (count === 1) return numberReadings(words[0], radix);
  if (radix === 10)
    return [
      refusal(() => 'A list of decimal words is no one sequence. Write them in hexadecimal.'),
    ];
  const readings = numberReadings(words.join(''), radix);
  const symbols = (): Symbols => bitsOfDigits(words.toReversed().join(''), radix);
  return [
    ...readings,
    { description: `${NAMES[radix]}, as a little-endian list of words`, symbols, isGuess: true },
  ];
}

/** A list of numbers from 0 to 255, or from −128, as the bytes of a file. */
export function byteListReadings(text: string, count: number): Reading[] {
  const bytes = new Uint8Array(count);
  let at = 0;
  for (const { value, start } of tokensOf(text)) {
    if (!(Number(value) <= 255)) return [];
    bytes[at++] = text[start - 1] === '-' ? -Number(value) : Number(value);
  }
  return byteReadings(bytes, 'a list of bytes').map((reading) => ({
    ...reading,
    isGuess: true,
    isLongShot: true,
  }));
}
