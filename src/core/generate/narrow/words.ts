/**
 * Labels of m ≤ 31 bits held in the top of a 32-bit integer, with zeros below. That way shifts and
 * leading-zero counts need no correction for m.
 */

export function topBits(count: number): number {
  return ~(-1 >>> count);
}

/** Rotates left by 0 to m places. */
export function rotate(word: number, places: number, m: number): number {
  return ((word << places) | (word >>> (m - places))) & ~(-1 >>> m);
}

/** The label 0 to m steps further round a CCR cycle. */
export function twist(word: number, places: number, m: number): number {
  return ((word << places) | (~word >>> (m - places))) & ~(-1 >>> m);
}

/** Where the first of the longest runs of zeros starts. */
export function longestZeros(word: number, m: number): number {
  let starts = ~word & topBits(m);
  for (let longer = starts & (starts << 1); longer !== 0; longer &= longer << 1) starts = longer;
  return Math.clz32(starts);
}
