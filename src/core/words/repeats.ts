/** Finds equal windows in a loop, at any window length and on any alphabet. */

import { BitSet } from './bit-set.ts';
import { forEachWindow, orderBelow } from './windows.ts';

type Positions = [first: number, second: number];

/** Finds a repeat with a bit set that has one bit for every possible window. */
function repeatAmongFew(
  values: Uint8Array,
  n: number,
  count: number,
  base: number,
): Positions | undefined {
  const seen = new BitSet(base ** n);
  let [twice, first, second] = [-1, 0, 0];
  function note(window: number, position: number): boolean {
    if (seen.has(window)) [twice, second] = [window, position];
    seen.add(window);
    return twice >= 0;
  }
  forEachWindow(values, n, count, note, base);
  if (twice < 0) return undefined;
  forEachWindow(
    values,
    n,
    count,
    (window, position) => ((first = position), window === twice),
    base,
  );
  return [first, second];
}

/** Finds a repeat with a hash table of positions and a rolling hash (Rabin–Karp). */
function repeatAmongMany(values: Uint8Array, n: number, count: number): Positions | undefined {
  const at = (i: number): number => values[i % values.length];
  const bits = Math.ceil(Math.log2(count + 1)) + 1;
  const table = new Int32Array(2 ** bits).fill(-1);
  // A prime modulus, since a power of two gives equal hashes on words such as Thue and Morse's.
  const [FACTOR, PRIME] = [1_000_003, 4_294_967_291];
  let [hash, highest] = [0, 1];
  for (let i = 0; i < n; i++)
    [hash, highest] = [(hash * FACTOR + at(i)) % PRIME, (highest * FACTOR) % PRIME];
  const hashes = new Uint32Array(count);
  function isSame(a: number, b: number): boolean {
    for (let i = 0; i < n; i++) if (at(a + i) !== at(b + i)) return false;
    return true;
  }
  for (let position = 0; position < count; position++) {
    hashes[position] = hash;
    let slot = Math.imul(hash, 0x9e3779b1) >>> (32 - bits);
    for (; table[slot] >= 0; slot = (slot + 1) % table.length)
      if (hashes[table[slot]] === hash && isSame(table[slot], position))
        return [table[slot], position];
    table[slot] = position;
    hash = (hash * FACTOR + at(position + n) + (PRIME - highest) * at(position)) % PRIME;
  }
  return undefined;
}

/** Finds the first repeat among the first `count` windows, and returns the positions of both occurrences. */
export function findRepeat(
  values: Uint8Array,
  base: number,
  n: number,
  count = values.length,
): Positions | undefined {
  const areFew = base ** n <= Math.min(64 * count, 2 ** 29);
  return areFew ? repeatAmongFew(values, n, count, base) : repeatAmongMany(values, n, count);
}

/** The length of the shortest loop of which this one is a repetition. */
export function loopPeriod(values: Uint8Array): number {
  let period = values.length;
  const repeatsAfter = (step: number): boolean =>
    values.subarray(step, period).every((value, i) => value === values[i]);
  for (
    let factor = 2, rest = period;
    rest > 1;
    factor = factor * factor > rest ? rest : factor + 1
  ) {
    for (; rest % factor === 0; rest /= factor) if (repeatsAfter(period / factor)) period /= factor;
  }
  return period;
}

/** The least window length at which all windows differ. The loop must not be a repetition of a shorter one. */
export function shortestWindow(values: Uint8Array, base: number): number {
  let short = orderBelow(values.length - 1, base);
  let step = 1;
  for (; findRepeat(values, base, short + step); step *= 2) short += step;
  for (step >>= 1; step > 0; step >>= 1) if (findRepeat(values, base, short + step)) short += step;
  return short + 1;
}
