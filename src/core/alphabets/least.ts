/** The least de Bruijn sequence over any number of symbols: the periods of the necklaces, in order. */

import { walkToNecklace } from '../generate/least-walk.ts';
import { countedPositions } from '../generate/positions/least-sequence.ts';
import { packing, type Sequence, type SymbolSource } from '../generate/sequence.ts';
import { MAX_COUNTED_ORDER } from '../limits.ts';
import { InputError } from '../text/input-error.ts';
import { periodOf } from '../words/necklace.ts';
import { countWords, valuesOfWord, type Word } from '../words/symbols.ts';

/**
 * Changes `word` in place to the next necklace, and returns its period. This is the FKM algorithm:
 * increment the last symbol that is not the greatest, and fill the rest of the word by repeating the
 * prefix that ends there. Do so again until the prefix's length divides n.
 */
function advance(word: Uint8Array, greatest: number): number {
  const n = word.length;
  for (;;) {
    let period = n;
    while (period > 0 && word[period - 1] === greatest) period--;
    if (period === 0) break;
    word[period - 1]++;
    for (let i = period; i < n; i++) word[i] = word[i - period];
    if (period === n || n % period === 0) return period;
  }
  // After the last necklace comes the first.
  word.fill(0);
  return 1;
}

function leastSource(start: Word, base: number): SymbolSource {
  const { passed, necklace } = walkToNecklace(start, base);
  const word = valuesOfWord(necklace);
  let opening = valuesOfWord(passed);
  const cursor = { place: 0, period: periodOf(necklace) };
  return (symbols) => {
    const first = Math.min(opening.length, symbols.length);
    symbols.set(opening.subarray(0, first));
    opening = opening.subarray(first);
    let { place, period } = cursor;
    for (let i = first; i < symbols.length; i++) {
      if (place === period) {
        period = advance(word, base - 1);
        place = 0;
      }
      symbols[i] = word[place++];
    }
    Object.assign(cursor, { place, period });
  };
}

export function leastSequence(n: number, base: number): Sequence {
  const symbolsFrom = (start: Word): SymbolSource => leastSource(start, base);
  return {
    n,
    length: countWords(base, n),
    has: () => true,
    symbolsFrom,
    bitsFrom: packing(symbolsFrom),
    positions() {
      if (countWords(base, n) <= countWords(2, MAX_COUNTED_ORDER)) return countedPositions(n, base);
      const most = Math.floor(MAX_COUNTED_ORDER / Math.log2(base));
      throw new InputError(
        `Positions are found up to a period of 2^${MAX_COUNTED_ORDER}, which for ${base} symbols is n = ${most}, not n = ${n}. Lower n.`,
      );
    },
  };
}
