/** The ways in which raw bytes can be sequences. */

import { formatCount } from '../text/notation.ts';
import { spreadDigits, type Account, type Candidate, type Reading } from './reading.ts';

const WORD_BYTES = [8, 4, 2];

function swapped(bytes: Uint8Array, size: number): Uint8Array {
  return bytes.map((_, i) => bytes[i - (i % size) + size - 1 - (i % size)]);
}

/** The bytes as they stand, and then as little-endian words of each size that fits. */
export function byteReadings(bytes: Uint8Array, noun = 'raw bytes'): Reading[] {
  const sizes = [...new Set([...WORD_BYTES, bytes.length])].filter(
    (size) => size > 1 && bytes.length % size === 0,
  );
  return [
    {
      description: `${noun}, the first bit highest`,
      symbols: () => spreadDigits(bytes, 8),
      padding: 7,
    },
    ...sizes.map((size) => ({
      description: `${noun}, as ${size === bytes.length ? 'one little-endian word' : 'little-endian words'} of ${formatCount(8 * size)} bits`,
      symbols: () => spreadDigits(swapped(bytes, size), 8),
      isGuess: true,
    })),
  ];
}

function* wordsOf(bytes: Uint8Array, size: number): Generator<Candidate> {
  for (let at = 0; at < bytes.length; at += size) {
    yield {
      place: `word ${formatCount(at / size + 1)}`,
      readings: () => byteReadings(bytes.subarray(at, at + size)),
    };
  }
}

/** One sequence, or one in each machine word. */
export function byteAccounts(bytes: Uint8Array): Account[] {
  const remarks = (): string[] => [];
  return [
    {
      standing: 'plain',
      candidates: [{ place: '', readings: () => byteReadings(bytes) }],
      remarks,
    },
    ...WORD_BYTES.filter((size) => size < bytes.length && bytes.length % size === 0).map(
      (size): Account => ({ standing: 'possible', candidates: wordsOf(bytes, size), remarks }),
    ),
  ];
}
