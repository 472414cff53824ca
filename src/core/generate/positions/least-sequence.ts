/**
 * Positions in the least de Bruijn sequence, by counting (Kociumaka, Radoszewski and Rytter, 2016;
 * Sawada and Williams, 2017). A necklace takes up as many bits as it has rotations, so its period
 * ends after as many bits as there are words whose necklace is no greater.
 */

import { nextState, type Rule } from '../../rules/rule.ts';
import { allZeros, type Bits } from '../../words/bits.ts';
import { periodOf } from '../../words/necklace.ts';
import { walkToNecklace } from '../necklaces.ts';
import type { Positions } from './positions.ts';

/**
 * How many words of n bits have a necklace that starts with this prefix or a lesser one. Round its
 * cycle, any other word splits in just one way into blocks: the prefix up to a 0, with that raised.
 */
function countUpTo(prefix: Bits, n: number): bigint {
  const lengths = [...prefix].flatMap((bit, place) => (bit === '0' ? [place + 1] : []));
  const rows = [1n];
  for (let total = 1; total < n; total++) {
    let ways = 0n;
    for (const length of lengths) if (length <= total) ways += rows[total - length];
    rows.push(ways);
  }
  // The word may start anywhere in one block, and a row of blocks fills the rest.
  return lengths.reduce(
    (left, length) => left - BigInt(length) * rows[n - length],
    1n << BigInt(n),
  );
}

function startOf(necklace: Bits): bigint {
  return countUpTo(necklace, necklace.length) - BigInt(periodOf(necklace));
}

/** The necklace whose period covers a position, found a bit at a time. */
function necklaceAt(position: bigint, n: number): Bits {
  let prefix = '';
  let period = 1;
  for (let place = 0; place < n; place++) {
    // A necklace never falls below the repetition of its own start.
    if (prefix[place - period] === '1') prefix += '1';
    else if (countUpTo(`${prefix}0`, n) > position) prefix += '0';
    else [prefix, period] = [`${prefix}1`, place + 1];
  }
  return prefix;
}

export function countedPositions(rule: Rule): Positions {
  const { n } = rule;
  return {
    positionOf(state) {
      const { passed, necklace } = walkToNecklace(rule, state);
      return BigInt.asUintN(n, startOf(necklace) - BigInt(passed.length));
    },
    stateAt(position) {
      const necklace = necklaceAt(position, n);
      if (!necklace.includes('0')) return `1${allZeros(n - 1)}`;
      let state = necklace;
      for (let at = startOf(necklace); at < position; at++) state = nextState(rule, state);
      return state;
    },
  };
}
