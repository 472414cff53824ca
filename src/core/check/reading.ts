import { InputError } from '../input-error.ts';
import { MAX_CHECK_ORDER } from '../limits.ts';
import { formatCount } from '../notation.ts';

/** One way to take an input as bits. */
export interface Reading {
  /** Completes "Read as". */
  description: string;
  /** One bit a byte. Made on demand, since most readings are never tried. */
  bits: () => Uint8Array;
  /** How many zeros at the end may merely fill up a digit or byte. */
  padding?: number;
  /** It is a stretch, to be believed only if it gives a de Bruijn sequence. */
  isGuess?: boolean;
}

export const READING_FORMS = ['bits', 'hex', 'decimal', 'binary'] as const;
export type ReadingForm = (typeof READING_FORMS)[number];

/** The linear form of the largest order, padded to a byte. */
const MOST_BITS = 2 ** MAX_CHECK_ORDER + MAX_CHECK_ORDER + 7;

export function allocateBits(length: number): Uint8Array {
  if (length <= MOST_BITS) return new Uint8Array(length);
  throw new InputError(
    `This holds ${formatCount(length)} bits. Sequences are checked up to n = ${MAX_CHECK_ORDER}, which has ${formatCount(2 ** MAX_CHECK_ORDER)}.`,
  );
}

/** Spreads digits of `width` bits each into bits, the highest first. */
export function spreadDigits(digits: Uint8Array, width: number): Uint8Array {
  const bits = allocateBits(digits.length * width);
  for (let i = 0, at = 0; i < digits.length; i++) {
    for (let place = width - 1; place >= 0; place--) bits[at++] = (digits[i] >> place) & 1;
  }
  return bits;
}

export function binaryReading(bytes: Uint8Array): Reading {
  return {
    description: 'raw bytes, the first bit highest',
    bits: () => spreadDigits(bytes, 8),
    padding: 7,
  };
}

/** A number is written without its leading zeros; this puts them back, up to a power of two. */
export function withLeadingZeros({ description, bits: read }: Reading): Reading {
  function bits(): Uint8Array {
    const written = read();
    const significant = written.subarray(Math.max(0, written.indexOf(1)));
    const whole = allocateBits(2 ** Math.max(2, Math.ceil(Math.log2(significant.length))));
    whole.set(significant, whole.length - significant.length);
    return whole;
  }
  return { description: `${description}, with its leading zeros restored`, bits };
}

export function asGuess(reading: Reading): Reading {
  return { ...reading, isGuess: true };
}
