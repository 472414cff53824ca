/**
 * A CCR cycle has two halves of m bits, and a bit's column is its place within its half. This is added to the
 * columns of the second half. A shift uses only the low 5 bits of its count, so the addition does not affect
 * shifts.
 */
export const SECOND_HALF = 128;

/** The column of each 1 in the current CCR cycle. The list is stored twice in a row. */
export const ONES = new Uint8Array(512);
const VIEW = new DataView(ONES.buffer);

/** For each of a cycle's eight bytes, and each value of that byte: the columns of the byte's ones. */
const COLUMN_BYTES = new Uint8Array(8 * 256 * 8);
// Copying one float copies eight columns at once. This is safe, since none of these bit patterns is a NaN.
const COLUMNS = new Float64Array(COLUMN_BYTES.buffer);
const COUNTS = new Uint8Array(256);

for (let value = 0; value < 256; value++) {
  for (let bit = 0; bit < 8; bit++) {
    if ((value & (128 >> bit)) === 0) continue;
    for (let byte = 0; byte < 8; byte++) {
      COLUMN_BYTES[8 * (256 * byte + value) + COUNTS[value]] =
        8 * (byte & 3) + SECOND_HALF * (byte >> 2) + bit;
    }
    COUNTS[value]++;
  }
}

/** Lists the ones of one half of the cycle from index `from`, and returns the index after them. */
export function listOnes(word: number, half: 0 | 1, from: number): number {
  const a = word >>> 24;
  const b = (word >>> 16) & 255;
  const c = (word >>> 8) & 255;
  const d = word & 255;
  let end = from;
  VIEW.setFloat64(end, COLUMNS[1024 * half + a], true);
  VIEW.setFloat64((end += COUNTS[a]), COLUMNS[1024 * half + 256 + b], true);
  VIEW.setFloat64((end += COUNTS[b]), COLUMNS[1024 * half + 512 + c], true);
  VIEW.setFloat64((end += COUNTS[c]), COLUMNS[1024 * half + 768 + d], true);
  return end + COUNTS[d];
}

/** Repeats the m ones after themselves, so that a count can run on past the cycle's end. */
export function repeatOnes(m: number): void {
  const a = VIEW.getFloat64(0, true);
  const b = VIEW.getFloat64(8, true);
  const c = VIEW.getFloat64(16, true);
  const d = VIEW.getFloat64(24, true);
  VIEW.setFloat64(m, a, true);
  VIEW.setFloat64(m + 8, b, true);
  VIEW.setFloat64(m + 16, c, true);
  VIEW.setFloat64(m + 24, d, true);
}
