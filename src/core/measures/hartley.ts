/**
 * The fast Hartley transform: a Fourier transform for real numbers, in half the time and memory.
 * Term k is the sum of x[i] (cos + sin)(2πik/N). Applied twice, it multiplies by N.
 */

let sines = new Float64Array(1);

/** A quarter turn of the sine, in steps of 2π/length. The last table is kept for the next call. */
function sinesFor(length: number): Float64Array {
  if (sines.length !== length / 4 + 1)
    sines = new Float64Array(length / 4 + 1).map((_, i) => Math.sin((2 * Math.PI * i) / length));
  return sines;
}

function sortByReversedIndex(values: Float64Array): void {
  for (let i = 1, reversed = 0; i < values.length; i++) {
    let bit = values.length >> 1;
    for (; reversed & bit; bit >>= 1) reversed ^= bit;
    reversed |= bit;
    if (i >= reversed) continue;
    const value = values[i];
    values[i] = values[reversed];
    values[reversed] = value;
  }
}

/** Sets `values[i]` and `values[j]` to the sum and the difference of `values[i]` and `second`. */
function butterfly(values: Float64Array, i: number, j: number, second: number): void {
  values[j] = values[i] - second;
  values[i] += second;
}

/** Makes each two neighbouring transforms of length `half` into one. */
function mergeHalves(values: Float64Array, half: number, table: Float64Array): void {
  const [quarterTurn, stride, middle] = [table.length - 1, values.length / (2 * half), half >> 1];
  for (let start = 0; start < values.length; start += 2 * half) {
    butterfly(values, start, start + half, values[start + half]);
    if (middle === 0) continue;
    butterfly(values, start + middle, start + middle + half, values[start + middle + half]);
    for (let k = 1; k < middle; k++) {
      const sin = table[k * stride];
      const cos = table[quarterTurn - k * stride];
      const term = values[start + half + k];
      const mirrored = values[start + 2 * half - k];
      butterfly(values, start + k, start + half + k, term * cos + mirrored * sin);
      butterfly(values, start + half - k, start + 2 * half - k, term * sin - mirrored * cos);
    }
  }
}

/** In place, for a length that is a power of two, from 4. */
export function hartley(values: Float64Array): Float64Array {
  const table = sinesFor(values.length);
  sortByReversedIndex(values);
  for (let half = 1; half < values.length; half *= 2) mergeHalves(values, half, table);
  return values;
}
