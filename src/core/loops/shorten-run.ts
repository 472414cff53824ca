/** A whole period with its longest run made one bit shorter. It needs no tree, so it works to n = 32. */

import type { OnProgress, Positions } from '../generate/positions/positions.ts';
import { unpacking, type Sequence } from '../generate/sequence.ts';
import type { BitSource } from '../generate/source.ts';
import { stateBits, type Bits } from '../words/bits.ts';

/** `omitted` is the window to leave out: n zeros or n ones. It needs n ≥ 7, so that the run occurs at most once in 32 bits. */
export function withoutWindow(whole: Sequence, omitted: Bits): Sequence {
  const { n } = whole;
  const isOnes = omitted[0] === '1';
  const bitsFrom = (start: Bits): BitSource => shorteningRun(whole.bitsFrom(start), n, isOnes);
  const gap = (onProgress?: OnProgress): bigint =>
    isOnes ? whole.positions().positionOf(omitted, onProgress) : 0n;
  const positions: Positions = {
    finishPass: (onProgress) => whole.positions().finishPass?.(onProgress),
    positionOf(state, onProgress) {
      const position = whole.positions().positionOf(state, onProgress);
      return position > gap(onProgress) ? position - 1n : position;
    },
    stateAt(position, onProgress) {
      // Position 0 is an export's default start, so it is answered without scanning the period.
      if (position === 0n) return stateBits(isOnes ? 0 : 1, n);
      const inWhole = position < gap(onProgress) ? position : position + 1n;
      return whole.positions().stateAt(inWhole, onProgress);
    },
  };
  return {
    n,
    length: whole.length - 1n,
    has: (window) => window !== omitted,
    bitsFrom,
    symbolsFrom: unpacking(bitsFrom),
    positions: () => positions,
  };
}

/** The source without the last bit of each run of n zeros. For a run of ones, it works on the complement. */
function shorteningRun(source: BitSource, n: number, isOnes: boolean): BitSource {
  const flip = isOnes ? -1 : 0;
  const buffer = new Int32Array(4096);
  // `count` bits are waiting, in the high end of `waiting`.
  let [used, zeros, waiting, count] = [buffer.length, 0, 0, 0];
  function nextWord(): number {
    for (;;) {
      if (used === buffer.length) {
        source(buffer);
        used = 0;
      }
      let [word, width] = [buffer[used++] ^ flip, 32];
      const end = endOfRun(word, zeros, n);
      zeros = word === 0 ? zeros + 32 : 31 - Math.clz32(word & -word);
      if (end >= 0) [word, width] = [(word & ~(-1 >>> end)) | ((word << 1) & (-1 >>> end)), 31];
      const whole = waiting | (word >>> count);
      if (count + width < 32) [waiting, count] = [whole, count + width];
      else {
        [waiting, count] = [count === 0 ? 0 : word << (32 - count), count + width - 32];
        return whole ^ flip;
      }
    }
  }
  return (words) => words.forEach((_, i) => (words[i] = nextWord()));
}

/**
 * The index in `word`, from its highest bit, of the zero that completes a run of n zeros, or −1.
 * `zeros` is how many zeros came just before this word.
 */
function endOfRun(word: number, zeros: number, n: number): number {
  if (zeros < n && zeros + Math.clz32(word) >= n) return n - zeros - 1;
  let run = ~word;
  for (let length = 1; length < n && run !== 0; length++) run &= run >>> 1;
  return run === 0 ? -1 : Math.clz32(run);
}
