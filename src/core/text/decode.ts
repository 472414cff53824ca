interface Decoded {
  text: string;
  /** The encoding's name, for "Read as" in the checker's report. */
  encoding: string;
}

const SAMPLE_BYTES = 4096;

/** Control characters other than white space and the old end-of-file mark. */
const NOT_TEXT = /[^\P{Cc}\t\n\v\f\r\x1a\x80-\x9f]/gu; // eslint-disable-line no-control-regex
/** An ANSI colour code, as found in text captured from a terminal. */
export const COLOUR_CODE = /\x1b\[[\d;]*m/g; // eslint-disable-line no-control-regex
/** Text may have one stray control character in this many. Random bytes have about one in nine. */
const CHARACTERS_PER_STRAY = 64;

function startsWith(bytes: Uint8Array, ...mark: number[]): boolean {
  return mark.every((byte, i) => bytes[i] === byte);
}

/** Detects UTF-16 with no byte-order mark: nearly every other byte is zero, at even or odd offsets as `parity` says. */
function hasZerosAt(sample: Uint8Array, parity: number): boolean {
  const isZero = (offset: number): number =>
    sample.filter((byte, i) => i % 2 === offset && byte === 0).length;
  return sample.length >= 4 && isZero(parity) > 0.4 * sample.length && isZero(1 - parity) === 0;
}

function encodingOf(sample: Uint8Array): string {
  if (startsWith(sample, 0xff, 0xfe) || hasZerosAt(sample, 1)) return 'UTF-16LE';
  if (startsWith(sample, 0xfe, 0xff) || hasZerosAt(sample, 0)) return 'UTF-16BE';
  return 'UTF-8';
}

/** The bytes as text, or undefined if they are not text. A byte-order mark is dropped. */
export function decodeText(bytes: Uint8Array): Decoded | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const encoding = encodingOf(sample);
  const opening = new TextDecoder(encoding).decode(sample).replace(COLOUR_CODE, '');
  if ((opening.match(NOT_TEXT)?.length ?? 0) * CHARACTERS_PER_STRAY > opening.length)
    return undefined;
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes), encoding };
  } catch {
    if (encoding !== 'UTF-8') return undefined;
    // Assume an 8-bit code page. Digits are ASCII in all of them, so only text such as a title can come out wrong.
    return { text: new TextDecoder().decode(bytes).replaceAll('\ufffd', ' '), encoding: '8-bit' };
  }
}
