/**
 * An unused pair to swap, and a swapped pair to drop. Their four states alternate round the
 * sequence, at the positions p < q < r < s. The exchange makes the stretch after p, up to q, change
 * places with the stretch after r, up to s. Nothing else changes.
 */
export class Exchange {
  added = 0;
  dropped = 0;
  p = 0;
  q = 0;
  r = 0;
  s = 0;
}

/** Applies the exchange, in place, to an array that is indexed by position. */
export function reorder(values: Int32Array | Float64Array, { p, q, r, s }: Exchange): void {
  const before = values.slice(p + 1, r + 1);
  values.copyWithin(p + 1, r + 1, s + 1);
  values.set(before.subarray(q - p), p + 1 + s - r);
  values.set(before.subarray(0, q - p), p + 1 + s - q);
}

/** Maps a position after the exchange to the position of the same state before it. */
function sourceOf(position: number, { p, q, r, s }: Exchange): number {
  if (position <= p || position > s) return position;
  if (position <= p + s - r) return position + r - p;
  return position <= p + s - q ? position + q - p - s + r : position + q - s;
}

/**
 * How much the exchange changes the autocorrelation of a loop of ±1 at one shift. Only the last `shift`
 * bits of each stretch are compared with different bits afterwards, so this takes O(shift) time.
 */
export function changeAtShift(signs: Float64Array, exchange: Exchange, shift: number): number {
  const { p, q, r, s } = exchange;
  const mask = signs.length - 1;
  function within(start: number, end: number, moved: number): number {
    let change = 0;
    for (let i = Math.max(start, end - shift) + 1; i <= end; i++) {
      const partner = sourceOf((i + moved + shift) & mask, exchange);
      change += signs[i & mask] * (signs[partner] - signs[(i + shift) & mask]);
    }
    return change;
  }
  return (
    within(s - signs.length, p, 0) +
    within(p, q, s - q) +
    within(q, r, s - r - q + p) +
    within(r, s, p - r)
  );
}
