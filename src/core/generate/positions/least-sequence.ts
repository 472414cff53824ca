/**
 * Positions in the least de Bruijn sequence over `base` symbols, by counting (Kociumaka, Radoszewski
 * and Rytter, 2016; Sawada and Williams, 2017). A necklace takes up as many symbols as it has
 * rotations, so its period ends after as many symbols as there are words whose necklace is no greater.
 */

import { allZeros } from '../../words/bits.ts';
import { periodOf } from '../../words/necklace.ts';
import { countWords, symbolAt, wordOf, type Word } from '../../words/symbols.ts';
import { isLastNecklace, nextInLeast, walkToNecklace } from '../least-walk.ts';
import type { Positions } from './positions.ts';

/**
 * How many words of n symbols have a necklace that starts with this prefix or a lesser one. It counts the other
 * words, and subtracts. Read cyclically, each of those splits into blocks in exactly one way. A block is the first
 * few symbols of the prefix, with the last of them raised to a greater symbol.
 */
function countUpTo(prefix: Word, n: number, base: number): bigint {
  const blocks = Array.from(prefix, (_, place) => ({
    length: place + 1,
    raises: base - 1 - symbolAt(prefix, place),
  })).filter(({ raises }) => raises > 0);
  const rows = [1n];
  for (let total = 1; total < n; total++) {
    let ways = 0n;
    for (const { length, raises } of blocks) {
      if (length > total) break;
      // In a binary sequence `raises` is always 1, and multiplying by it would double the time.
      ways += raises === 1 ? rows[total - length] : BigInt(raises) * rows[total - length];
    }
    rows.push(ways);
  }
  // The word may start anywhere within one block. `rows[t]` counts the ways to fill the other t symbols with
  // blocks.
  return blocks.reduce(
    (left, { length, raises }) => left - BigInt(length * raises) * rows[n - length],
    countWords(base, n),
  );
}

function startOf(necklace: Word, base: number): bigint {
  return countUpTo(necklace, necklace.length, base) - BigInt(periodOf(necklace));
}

/** The necklace whose period covers a position, found a symbol at a time by bisection. */
function necklaceAt(position: bigint, n: number, base: number): Word {
  let prefix = '';
  let period = 1;
  for (let place = 0; place < n; place++) {
    // In a necklace, each symbol is at least the symbol one period before it.
    const repeated = place === 0 ? 0 : symbolAt(prefix, place - period);
    let [low, high] = [repeated, base - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (countUpTo(prefix + wordOf(middle), n, base) > position) high = middle;
      else low = middle + 1;
    }
    prefix += wordOf(low);
    if (low > repeated) period = place + 1;
  }
  return prefix;
}

export function countedPositions(n: number, base: number): Positions {
  const size = countWords(base, n);
  return {
    positionOf(state) {
      const { passed, necklace } = walkToNecklace(state, base);
      return (size + startOf(necklace, base) - BigInt(passed.length)) % size;
    },
    stateAt(position) {
      const necklace = necklaceAt(position, n, base);
      if (isLastNecklace(necklace, base)) return necklace[0] + allZeros(n - 1);
      let state = necklace;
      for (let at = startOf(necklace, base); at < position; at++) state = nextInLeast(state, base);
      return state;
    },
  };
}
