/** Necklace tests on packed words. */
import { topBits } from './packed.ts';

/** The ranks: how a word compares with the other words of its cycle. */
export const NOT_LEAST = 0;
export const LEAST = 1;
/** The word is the least, but equals one of its own rotations, so its cycle is shorter than usual. */
export const PERIODIC = 2;
/** Comparing 8-bit windows did not decide the rank, so a full comparison is needed. */
const TIED = 3;

/**
 * Compares a word with all its rotations at once, one place at a time. Bit i of `tied` says that
 * the rotation by i has matched so far.
 */
function compareRotations(word: number, m: number): number {
  let tied = topBits(m) & 0x7fffffff;
  let turned = word;
  for (let place = 0; place < m; place++) {
    const own = turned >> 31;
    if ((tied & own & ~turned) !== 0) return NOT_LEAST;
    tied &= ~(turned ^ own);
    if (tied === 0) return LEAST;
    turned = (turned << 1) | ((turned >>> 31) << (32 - m));
  }
  return PERIODIC;
}

/**
 * `compareRotations` for the word followed by its complement. Rotations m places apart are complements of each
 * other, so only the one that starts with 0 can be less.
 */
function compareTwists(word: number, m: number): number {
  if (word < 0) return NOT_LEAST;
  let tied = topBits(m) & 0x7fffffff;
  let turned = word;
  for (let place = 1; place < m; place++) {
    turned = (turned << 1) | ((~turned >>> 31) << (32 - m));
    const own = turned >> 31;
    const theirs = turned ^ word;
    if ((tied & own & ~theirs) !== 0) return NOT_LEAST;
    tied &= ~(theirs ^ own);
    if (tied === 0) return LEAST;
  }
  return PERIODIC;
}

/** Words shorter than this are compared directly, without the look-up tables. */
const SHORTEST_LOOKED_UP = 16;

/** For each 15-bit value, the least of its eight 8-bit windows. The second table includes their complements. */
const LEAST_WINDOW = new Uint8Array(1 << 15);
const LEAST_WINDOW_EITHER_WAY = new Uint8Array(1 << 15);
let isTabulated = false;

/** Must be called before words of length m are ranked. */
export function prepareRanks(m: number): void {
  if (isTabulated || m < SHORTEST_LOOKED_UP) return;
  // Build from a table for 11 bits: a 15-bit value is two overlapping 11-bit values, with four windows each.
  const least = new Uint8Array(1 << 11);
  for (let i = 0; i < least.length; i++)
    least[i] = Math.min(i & 255, (i >> 1) & 255, (i >> 2) & 255, i >> 3);
  for (let i = 0; i < 1 << 15; i++) LEAST_WINDOW[i] = Math.min(least[i >> 4], least[i & 2047]);
  for (let i = 0; i < 1 << 14; i++) {
    const opposite = 0x7fff - i;
    LEAST_WINDOW_EITHER_WAY[i] = LEAST_WINDOW_EITHER_WAY[opposite] = Math.min(
      LEAST_WINDOW[i],
      LEAST_WINDOW[opposite],
    );
  }
  isTabulated = true;
}

/**
 * Compares the first 8 bits of a word with the 8 at every other place, in four look-ups, and gives
 * a rank, or TIED. `sequel` is what follows the word round its cycle.
 */
function compareWindows(table: Uint8Array, word: number, sequel: number, m: number): number {
  const own = word >>> 24;
  const middle = m < 25 ? m - 8 : 17;
  const a = table[(word << 1) >>> 17] - own;
  const b = table[((word << 9) | (sequel >>> (m - 9))) >>> 17] - own;
  const c = table[((word << middle) | (sequel >>> (m - middle))) >>> 17] - own;
  const d = table[((word << (m - 8)) | (sequel >>> 8)) >>> 17] - own;
  // Branch-free arithmetic on the sign bits, since a branch here would often be mispredicted.
  const noneLess = ~(a | b | c | d) >> 31;
  return noneLess & (LEAST | ((((a - 1) | (b - 1) | (c - 1) | (d - 1)) >> 31) & TIED));
}

export function rankAsNecklace(word: number, m: number): number {
  const rank = m < SHORTEST_LOOKED_UP ? TIED : compareWindows(LEAST_WINDOW, word, word, m);
  return rank === TIED ? compareRotations(word, m) : rank;
}

export function rankAsCoNecklace(word: number, m: number): number {
  const rank =
    m < SHORTEST_LOOKED_UP ? TIED : compareWindows(LEAST_WINDOW_EITHER_WAY, word, ~word, m);
  return rank === TIED ? compareTwists(word, m) : rank;
}

/** A quick pre-test. One look-up rejects about nine words in ten, unless the caller has already filtered them. */
function startsWell(table: Uint8Array, word: number, m: number): boolean {
  return m < SHORTEST_LOOKED_UP || table[(word << 1) >>> 17] >= word >>> 24;
}

export function isPackedNecklace(word: number, m: number): boolean {
  return startsWell(LEAST_WINDOW, word, m) && rankAsNecklace(word, m) !== NOT_LEAST;
}

export function isPackedCoNecklace(word: number, m: number): boolean {
  return startsWell(LEAST_WINDOW_EITHER_WAY, word, m) && rankAsCoNecklace(word, m) !== NOT_LEAST;
}
