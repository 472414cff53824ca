import { stateBits, type Bits } from '../bits.ts';
import { BitSet } from './bit-set.ts';

/**
 * Calls `visit` with each n-bit window, as a number, and its position, until it returns true.
 * `count` windows are visited; those that pass the end wrap round.
 */
export function forEachWindow(
  bits: Uint8Array,
  n: number,
  count: number,
  visit: (window: number, position: number) => boolean | void,
): void {
  const mask = 2 ** n - 1;
  let window = 0;
  for (let end = 0; end < count + n - 1; end++) {
    window = ((window << 1) | bits[end < bits.length ? end : end % bits.length]) & mask;
    if (end >= n - 1 && visit(window, end - n + 1)) return;
  }
}

/**
 * Whether every n-bit window occurs exactly once in the cyclic sequence, given one bit a byte.
 * It knows nothing of registers or rules.
 */
export function isDeBruijn(bits: Uint8Array, n: number): boolean {
  if (bits.length !== 2 ** n) return false;
  const seen = new BitSet(bits.length);
  let hasRepeat = false;
  forEachWindow(bits, n, bits.length, (window) => {
    hasRepeat = seen.has(window);
    seen.add(window);
    return hasRepeat;
  });
  return !hasRepeat;
}

export interface Faults {
  /** The first window to occur again, with its first two positions, counting from 0. */
  repeated?: { window: Bits; positions: [number, number] };
  /** The least window that does not occur. */
  missing?: Bits;
}

/** What is wrong with the first `count` windows. */
export function findFaults(bits: Uint8Array, n: number, count: number): Faults {
  const faults: Faults = {};
  const seen = new BitSet(2 ** n);
  let again: [window: number, position: number] | undefined;
  forEachWindow(bits, n, count, (window, position) => {
    if (!again && seen.has(window)) again = [window, position];
    seen.add(window);
  });
  if (again) {
    const [twice, second] = again;
    forEachWindow(bits, n, count, (window, position) => {
      if (window === twice)
        faults.repeated = { window: stateBits(twice, n), positions: [position, second] };
      return window === twice;
    });
  }
  let least = 0;
  while (least < 2 ** n && seen.has(least)) least++;
  if (least < 2 ** n) faults.missing = stateBits(least, n);
  return faults;
}
