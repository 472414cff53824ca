/** The least de Bruijn sequence, written a necklace at a time. */

import type { Bits } from '../words/bits.ts';
import { periodOf } from '../words/necklace.ts';
import { lastOne, pack, topBits } from '../words/packed.ts';
import { walkToNecklace } from './least-walk.ts';
import type { BitSource } from './source.ts';

const MOST_WORDS = 8192;
const OUTPUT = new Int32Array(MOST_WORDS + 3);
/** The last word listed, the bits written, and the output word that is partly written. */
const CURSOR = new Int32Array(3);
/**
 * Indexed by the place of a word's last 1: the length of the period that ends there, or 0 if that does not divide
 * n.
 */
const PERIODS = new Uint8Array(33);

/**
 * The FKM algorithm: change the last 0 to 1, and repeat the prefix that ends there. The result is a necklace if the
 * prefix's length divides n. About half the results are not necklaces. They are written with a length of zero,
 * which is quicker than skipping them with a branch.
 */
function appendNecklaces(n: number, end: number): void {
  const mask = topBits(n);
  let [listed, position, word] = CURSOR;
  while (position < end) {
    const raised = (listed + (1 << -n)) | 0;
    const last = lastOne(raised);
    listed = raised | ((raised >>> 1) >>> last);
    for (let length = 2 * last + 2; length < n; length *= 2) listed |= listed >>> length;
    listed &= mask;

    const period = PERIODS[last];
    const bits = raised & ((0 - period) >> 31);
    word |= bits >>> position;
    OUTPUT[position >> 5] = word;
    word ^= (word ^ ((bits << 1) << ~position)) & ((31 - (position & 31) - period) >> 31);
    position = (position + period) | 0;
  }
  CURSOR.set([listed, position - end, word]);
}

/** For n up to 32. */
export function necklaceSource(start: Bits): BitSource {
  const n = start.length;
  // After all ones comes all zeros, which has no last 1 and a period of one bit.
  const periods = PERIODS.map((_, last) => (last === 32 ? 1 : n % (last + 1) ? 0 : last + 1));
  const { passed, necklace } = walkToNecklace(start, 2);
  const opening = passed + necklace.slice(0, periodOf(necklace));
  const rest = opening.slice(opening.length & ~31);
  const cursor = Int32Array.of(pack(necklace), rest.length, rest ? pack(rest) : 0);
  const wholeWords = (opening.match(/.{32}/g) ?? []).map(pack);

  return (words) => {
    let done = 0;
    while (done < words.length && wholeWords.length > 0) words[done++] = wholeWords.shift()!;
    // All sources share the module's arrays, so each copies its own state into them at the start of a call.
    PERIODS.set(periods);
    CURSOR.set(cursor);
    for (; done < words.length; done += MOST_WORDS) {
      const count = Math.min(MOST_WORDS, words.length - done);
      appendNecklaces(n, 32 * count);
      words.set(OUTPUT.subarray(0, count), done);
    }
    cursor.set(CURSOR);
  };
}
