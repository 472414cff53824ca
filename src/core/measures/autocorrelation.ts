import { countOnesInWord } from '../words/bits.ts';

/**
 * For each shift from 1 to half the period: the places where the sequence agrees with its rotation,
 * less those where it differs. The other half is the mirror image.
 */
export function autocorrelation(bits: Uint8Array): Int32Array {
  const { length } = bits;
  const width = Math.min(32, length);
  // The `width` bits from every position, so that any rotation can be read a word at a time.
  const windows = new Int32Array(2 * length);
  for (let i = 2 * length + width - 2, window = 0; i >= 0; i--) {
    window = (window >>> 1) | (bits[i % length] << (width - 1));
    if (i < windows.length) windows[i] = window;
  }
  return Int32Array.from({ length: length / 2 }, (_, index) => {
    let differences = 0;
    for (let i = 0; i < length; i += width)
      differences += countOnesInWord(windows[i] ^ windows[i + index + 1]);
    return length - 2 * differences;
  });
}
