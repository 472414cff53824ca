/** Added to the column of a 1 in the second half of a CCR cycle. Shifts ignore it. */
export const SECOND_HALF = 128;

/** The column of each 1 round the CCR cycle in hand, twice over. */
export const ONES = new Uint8Array(512);
const VIEW = new DataView(ONES.buffer);

/** For each of a cycle's eight bytes and each value of it, the columns of its ones. */
const COLUMN_BYTES = new Uint8Array(8 * 256 * 8);
// Read as floats, eight columns move at once. None of these bit patterns is a NaN.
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
