/** The formats that are written straight from the generators' words of 32 bits. */

import type { Sequence } from '../../generate/sequence.ts';
import { countSymbols, type ByteChunks, type Format, type Stretch } from './format.ts';

const NEWLINE = 10;

interface Encoding {
  bitsPerByte: number;
  isText: boolean;
  /** Writes the words into `bytes`, which must start at a multiple of 8 in its buffer. */
  encode(words: Int32Array, bytes: Uint8Array): void;
}

/** A look-up table: the byte values 0 to 255 as ASCII digits in this radix, each padded to the same width. */
function spellBytes(radix: number, digits: number): ArrayBuffer {
  const spellings = Array.from({ length: 256 }, (_, byte) =>
    byte.toString(radix).padStart(digits, '0'),
  );
  return new TextEncoder().encode(spellings.join('')).buffer;
}

// These are not used as numbers. A Float64Array only lets eight ASCII digits be copied in one assignment.
const EIGHT_DIGITS = new Float64Array(spellBytes(2, 8));
const TWO_DIGITS = new Uint16Array(spellBytes(16, 2));

function encodeBits(words: Int32Array, bytes: Uint8Array): void {
  const out = new Float64Array(bytes.buffer, bytes.byteOffset, 4 * words.length);
  for (let i = 0; i < words.length; i++) {
    const word = words[i];
    out[4 * i] = EIGHT_DIGITS[word >>> 24];
    out[4 * i + 1] = EIGHT_DIGITS[(word >>> 16) & 255];
    out[4 * i + 2] = EIGHT_DIGITS[(word >>> 8) & 255];
    out[4 * i + 3] = EIGHT_DIGITS[word & 255];
  }
}

function encodeHex(words: Int32Array, bytes: Uint8Array): void {
  const out = new Uint16Array(bytes.buffer, bytes.byteOffset, 4 * words.length);
  for (let i = 0; i < out.length; i++)
    out[i] = TWO_DIGITS[(words[i >>> 2] >>> (24 - 8 * (i & 3))) & 255];
}

function encodeBinary(words: Int32Array, bytes: Uint8Array): void {
  const out = new DataView(bytes.buffer, bytes.byteOffset);
  for (let i = 0; i < words.length; i++) out.setInt32(4 * i, words[i]);
}

/** Small enough that a chunk of text stays in the processor's cache, and is made in a moment. */
function wordsPerChunk(n: number): number {
  return Math.min(8192, Math.ceil(2 ** 19 / n));
}

/** Breaks a stream of characters into lines. The last line is left without its newline. */
function lineBreaker(width: number, longestChunk: number): (chunk: Uint8Array) => Uint8Array {
  const out = new Uint8Array(2 * longestChunk);
  let column = 0;
  return (chunk) => {
    let end = 0;
    for (let i = 0; i < chunk.length; i++, column++) {
      if (column === width) {
        out[end++] = NEWLINE;
        column = 0;
      }
      out[end++] = chunk[i];
    }
    return out.subarray(0, end);
  };
}

function* writePacked(sequence: Sequence, stretch: Stretch, encoding: Encoding): ByteChunks {
  const { bitsPerByte, isText } = encoding;
  const source = sequence.bitsFrom(stretch.start);
  const total = countSymbols(stretch);
  const buffer = new Int32Array(Math.min(wordsPerChunk(sequence.n), Math.ceil(total / 32)));
  const bytes = new Uint8Array((32 * buffer.length) / bitsPerByte);
  const breakLines =
    stretch.wrap === undefined ? undefined : lineBreaker(stretch.wrap, bytes.length);

  for (let left = total; left > 0; left -= 32 * buffer.length) {
    const bits = Math.min(left, 32 * buffer.length);
    const words = buffer.subarray(0, Math.ceil(bits / 32));
    source(words);
    // Bits past the end are cleared, since they pad the last digit or byte.
    words[words.length - 1] &= -1 << (32 * words.length - bits);
    encoding.encode(words, bytes);
    const chunk = bytes.subarray(0, Math.ceil(bits / bitsPerByte));
    yield breakLines?.(chunk) ?? chunk;
  }
  if (isText) yield Uint8Array.of(NEWLINE);
}

function packed(encoding: Encoding): Omit<Format, 'title' | 'help' | 'extension' | 'refuses'> {
  const { bitsPerByte, isText } = encoding;
  return {
    unit: 'bit',
    isText,
    write: (sequence, stretch) => writePacked(sequence, stretch, encoding),
    countBytes(stretch) {
      const count = Math.ceil(countSymbols(stretch) / bitsPerByte);
      return count + (isText ? Math.ceil(count / (stretch.wrap ?? count)) : 0);
    },
    countPadding: (stretch) => (bitsPerByte - (countSymbols(stretch) % bitsPerByte)) % bitsPerByte,
  };
}

const noAlphabet = (name: string): string =>
  `The format ${name} is for binary sequences only. Leave out the alphabet, or write text or a table.`;

export const zerosAndOnes = packed({ bitsPerByte: 1, isText: true, encode: encodeBits });

export const hexFormat: Format = {
  ...packed({ bitsPerByte: 4, isText: true, encode: encodeHex }),
  title: 'Hex, first bit highest',
  help: 'first bit highest',
  extension: 'hex',
  refuses: { alphabet: noAlphabet('hex') },
};

export const binaryFormat: Format = {
  ...packed({ bitsPerByte: 8, isText: false, encode: encodeBinary }),
  title: 'Binary, first bit highest',
  help: 'bytes, first bit highest',
  extension: 'bin',
  refuses: {
    alphabet: noAlphabet('binary'),
    wrap: 'Binary output has no lines to wrap. Leave out the wrapping, or choose bits or hex.',
  },
};
