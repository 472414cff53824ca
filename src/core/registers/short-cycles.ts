/** The cycles of a linear or complemented linear register, at any n, if none is longer than MAX_SHORT_CYCLE. */

import { MAX_SHORT_CYCLE } from '../limits.ts';
import { allZeros, bitAt, parityOf, type Bits } from '../words/bits.ts';
import { countOrbits } from '../words/counting.ts';
import { once } from '../words/once.ts';
import type { Affine } from './affine.ts';
import type { ShortCycles } from './feedback.ts';
import { degreeOf, gcd, multiply, withPowers, xTo } from './polynomials.ts';

const ASCII = new TextDecoder();

/** Returns a function that gives the register's output from a state. The length must be n or more. */
function outputOf({ n, cells, isComplemented }: Affine): (state: Bits, length: number) => Bits {
  // The taps are taken 32 cells at a time. Each group's mask lines up with the 32 bits that end at its newest cell.
  const groups = new Map<number, number>();
  for (const cell of cells) {
    const age = n - 1 - cell;
    groups.set(age & ~31, (groups.get(age & ~31) ?? 0) | (1 << age));
  }
  const [ages, masks] = [Int32Array.from(groups.keys()), Int32Array.from(groups.values())];
  const constant = Number(isComplemented ?? false);
  return (state, length) => {
    /** For each position, the 32 bits that end there. */
    const endingAt = new Int32Array(length);
    const characters = new Uint8Array(length);
    for (let at = 0, word = 0; at < length; at++) {
      let sum = at < n ? bitAt(state, at) : constant;
      if (at >= n)
        for (let i = 0; i < ages.length; i++) sum ^= endingAt[at - 1 - ages[i]] & masks[i];
      endingAt[at] = word = (word << 1) | parityOf(sum);
      characters[at] = 48 + (word & 1);
    }
    return ASCII.decode(characters);
  };
}

/**
 * How many states come back after this many steps. For a linear register with polynomial p, let g be the gcd of p and
 * x^steps + 1. A state comes back if its output follows g's recurrence, and 2^deg(g) outputs do. The outputs of a
 * complemented register are those that follow p·(x + 1) but not p.
 */
function countReturning({ n, cells, isComplemented }: Affine, steps: number): bigint {
  const own = withPowers([...cells, n]);
  const count = (p: bigint): bigint => 1n << BigInt(degreeOf(gcd(xTo(steps) | 1n, p)));
  return isComplemented ? count(multiply(own, 0b11n)) - count(own) : count(own);
}

/** The register must be nonsingular. Returns undefined if it has a long cycle. */
export function findShortCycles(register: Affine): ShortCycles | undefined {
  const { n, isComplemented } = register;
  const output = outputOf(register);
  // The length of every other cycle divides the length of this state's cycle.
  const start = isComplemented ? allZeros(n) : `${allZeros(n - 1)}1`;
  const longest = output(start, Math.min(2 ** n, MAX_SHORT_CYCLE) + n).indexOf(start, 1);
  if (longest < 0) return undefined;
  return {
    longest,
    loopOf: (state) => output(state, longest),
    count: once(() => countOrbits(longest, (steps) => countReturning(register, steps))),
  };
}
