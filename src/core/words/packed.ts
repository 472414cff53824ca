/**
 * Words of m ≤ 32 bits held in the top of a 32-bit integer, with zeros below. That way shifts and
 * leading-zero counts need no correction for m.
 */
import { stateBits, stateValue, type Bits } from './bits.ts';

export const FIRST_BIT = 1 << 31;

export function pack(bits: Bits): number {
  return stateValue(bits) << -bits.length;
}

export function unpack(word: number, m: number): Bits {
  return stateBits(word >>> -m, m);
}

/** From 0 to 32 ones. */
export function topBits(count: number): number {
  return ~(-1 >>> count) | (0 - (count >> 5));
}

/** Rotates left by 0 to m places. */
export function rotate(word: number, places: number, m: number): number {
  return ((word << places) | (word >>> (m - places))) & (-1 << -m);
}

/** The word 0 to m steps further round a CCR cycle. For m = 32, from 1 to 31 steps. */
export function twist(word: number, places: number, m: number): number {
  return ((word << places) | (~word >>> (m - places))) & (-1 << -m);
}

/** The place of the last 1, counting from 0. It is 32 if there is none. */
export function lastOne(word: number): number {
  return Math.clz32(word & ~(word - 1));
}

export function weightOf(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The place of the 1 that has `count` ones before it. It halves the word five times, with no branch. */
export function placeOfOne(word: number, count: number): number {
  let place = 0;
  for (let width = 16; width > 0; width >>= 1)
    place += width & ~((count - weightOf(word >>> -(place + width))) >> 31);
  return place;
}

/** Where the first of the longest runs of zeros starts. */
export function longestZeros(word: number, m: number): number {
  let starts = ~word & topBits(m);
  for (let longer = starts & (starts << 1); longer !== 0; longer &= longer << 1) starts = longer;
  return Math.clz32(starts);
}

/** The necklace of a word. At each place, the rotations that have a 0 there knock out the others. */
export function leastRotation(word: number, m: number): number {
  let left = topBits(m);
  for (let place = 0; place < m && (left & (left - 1)) !== 0; place++) {
    const zeros = left & ~rotate(word, place, m);
    left = zeros | (left & ~((zeros | (0 - zeros)) >> 31));
  }
  return rotate(word, Math.clz32(left), m);
}
