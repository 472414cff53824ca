import { InputError } from '../text/input-error.ts';
import { MAX_CHECK_ORDER } from '../limits.ts';
import { formatCount } from '../text/notation.ts';

/** A sequence as numbers from 0, and what each number was written as. */
export interface Symbols {
  values: Uint8Array;
  alphabet: string[];
}

/** One way to take a passage as symbols. */
export interface Reading {
  /** Completes "Read as". */
  description: string;
  /** Made on demand, since most readings are never tried. It may throw an InputError. */
  symbols: () => Symbols;
  /** How many zeros at the end may merely fill up a digit or byte. */
  padding?: number;
  /** The order, where the way of writing shows it. */
  order?: number;
  /** It is a stretch, to be believed only if it gives a de Bruijn sequence. */
  isGuess?: boolean;
  /** It is so far a stretch that it must give just one period, of order 3 or more. */
  isLongShot?: boolean;
}

/** A passage that may be a sequence. */
export interface Candidate {
  /** Such as "line 3". It is empty for the whole input. */
  place: string;
  /** Likeliest first. */
  readings: () => Reading[];
  /** It may be something else, so it counts only if it is de Bruijn. */
  isIncidental?: boolean;
}

/** One view of the whole input: which passages are its sequences. */
export interface Account {
  /**
   * A plain account gets its verdict, good or bad. A guess holds only if all its sequences are de
   * Bruijn, and a possible one if too many are for that to be chance.
   */
  standing: 'plain' | 'possible' | 'guess';
  candidates: Iterable<Candidate>;
  /** What else there is to say of the reading, given the candidates that count. */
  remarks: (taken: Set<Candidate>) => string[];
  /** Why a plain account cannot be trusted with a bad verdict, and what to do about it. */
  doubt?: string;
}

export const READING_FORMS = ['bits', 'symbols', 'hex', 'decimal', 'binary'] as const;
export type ReadingForm = (typeof READING_FORMS)[number];

export const BINARY = ['0', '1'];

/** The linear form of the largest order, padded to a byte. */
const MOST_SYMBOLS = 2 ** MAX_CHECK_ORDER + MAX_CHECK_ORDER + 7;

export function allocate(length: number): Uint8Array {
  if (length <= MOST_SYMBOLS) return new Uint8Array(length);
  throw new InputError(
    `This holds ${formatCount(length)} symbols. Sequences are checked up to n = ${MAX_CHECK_ORDER} for bits, which is ${formatCount(2 ** MAX_CHECK_ORDER)} symbols.`,
  );
}

/** Spreads digits of `width` bits each into bits, the highest first. */
export function spreadDigits(digits: Uint8Array, width: number): Symbols {
  const values = allocate(digits.length * width);
  for (let i = 0, at = 0; i < digits.length; i++) {
    for (let place = width - 1; place >= 0; place--) values[at++] = (digits[i] >> place) & 1;
  }
  return { values, alphabet: BINARY };
}

export function asGuess(reading: Reading): Reading {
  return { ...reading, isGuess: true };
}

/** Stands where no reading is plain, and says why. */
export function refusal(message: () => string): Reading {
  return {
    description: '',
    symbols() {
      throw new InputError(message());
    },
  };
}
