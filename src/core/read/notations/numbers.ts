/** The bits of a number: `0x0f65`, `16'h0F65`, `{0x0f, 0x65}`, or unmarked, `3941`. */

import { MAX_DECIMAL_DIGITS } from '../../limits.ts';
import { InputError, quote } from '../../text/input-error.ts';
import { formatCount } from '../../text/notation.ts';
import { censusOfCharacters, totalOf } from '../census.ts';
import {
  allocate,
  asAlternative,
  BINARY,
  refusal,
  spreadDigits,
  type Reading,
  type Symbols,
} from '../reading.ts';
import { tokensOf } from '../tokens.ts';
import { valuesOf } from './symbols.ts';

const NAMES: Record<number, string> = {
  2: 'a binary number',
  8: 'octal',
  10: 'a decimal number',
  16: 'hexadecimal, the first bit highest',
};

function bitsOfDigits(digits: string, radix: number): Symbols {
  const census = censusOfCharacters(digits);
  const stray = [...census.keys()].find((digit) => Number.isNaN(parseInt(digit, radix)));
  if (stray)
    throw new InputError(
      `${quote(stray)} is no digit in base ${radix}. Correct it, or choose another format.`,
    );
  const valueOf = (digit: string): number => parseInt(digit, radix);
  if (radix !== 10) return spreadDigits(valuesOf(digits, census, valueOf), Math.log2(radix));
  if (totalOf(census) > MAX_DECIMAL_DIGITS) {
    throw new InputError(
      `A decimal number may have at most ${formatCount(MAX_DECIMAL_DIGITS)} digits. Write it in hexadecimal.`,
    );
  }
  const bits = BigInt(digits.replace(/\D/g, '')).toString(2);
  return { values: Uint8Array.from(bits, Number), alphabet: BINARY };
}

/** Pads the bits with leading zeros to `width`, which by default is the next power of two. */
function widened({ values }: Symbols, width?: number): Symbols {
  const significant = values.subarray(values.includes(1) ? values.indexOf(1) : values.length);
  width ??= 2 ** Math.max(2, Math.ceil(Math.log2(significant.length)));
  if (significant.length > width) {
    throw new InputError(
      `A literal is stated to be ${formatCount(width)} bits wide, but its value needs ${formatCount(significant.length)}. Correct the width or the digits.`,
    );
  }
  const whole = allocate(width);
  whole.set(significant, width - significant.length);
  return { values: whole, alphabet: BINARY };
}

/** Digits, with or without punctuation among them, as the bits of one number. */
export function numberReadings(digits: string, radix: number): Reading[] {
  const symbols = (): Symbols => bitsOfDigits(digits, radix);
  const restored = {
    description: `${NAMES[radix]}, with its leading zeros restored`,
    symbols: () => widened(symbols()),
  };
  if (radix === 10) return [restored];
  const padding = radix === 16 ? 3 : 0;
  return [{ description: NAMES[radix], symbols, padding }, asAlternative(restored)];
}

/** Reads one literal, or a list such as `{0x0f, 0x65}`. A list's literals are padded to one width and concatenated. */
export function literalReadings(text: string): Reading[] {
  const [{ radix = 16, statedWidth }] = tokensOf(text);
  const words: string[] = [];
  let width = Math.ceil((statedWidth ?? 0) / Math.log2(radix));
  for (const { kind, value } of tokensOf(text)) {
    // One prefix covers the groups after it: 0x07cc 5ba9.
    words.push(kind === 'literal' ? value : `${words.pop()}${value}`);
    if (kind === 'literal') width = Math.max(width, value.length);
  }
  if (words.length === 1 && statedWidth === undefined) return numberReadings(words[0], radix);
  if (words.length === 1) {
    const description = `a literal that is ${formatCount(statedWidth!)} bits wide`;
    return [{ description, symbols: () => widened(bitsOfDigits(words[0], radix), statedWidth) }];
  }
  if (radix === 10)
    return [
      refusal(
        () =>
          'A list of decimal numbers cannot be joined into one sequence. Write them in hexadecimal.',
      ),
    ];
  const joined = (list: string[]): string => list.map((word) => word.padStart(width, '0')).join('');
  return [
    ...numberReadings(joined(words), radix),
    asAlternative({
      description: `${NAMES[radix]}, as a little-endian list of words`,
      symbols: () => bitsOfDigits(joined(words.toReversed()), radix),
    }),
  ];
}
