/** A string of the characters 0 and 1, first bit leftmost. */
export type Bits = string;

export type Bit = 0 | 1;

export function bitAt(bits: Bits, index: number): Bit {
  return (bits.charCodeAt(index) & 1) as Bit;
}

export function complement(bits: Bits): Bits {
  const codes = new Array<number>(bits.length);
  for (let i = 0; i < bits.length; i++) codes[i] = bits.charCodeAt(i) ^ 1;
  return String.fromCharCode(...codes);
}

export function rotateLeft(bits: Bits, places: number): Bits {
  return bits.slice(places) + bits.slice(0, places);
}

export function countOnes(bits: Bits): number {
  let ones = 0;
  for (let i = 0; i < bits.length; i++) ones += bitAt(bits, i);
  return ones;
}

/** The index of the `count`-th occurrence of `bit`, counting from 1. */
export function indexOfNth(bits: Bits, bit: Bit, count: number): number {
  for (let i = 0, seen = 0; i < bits.length; i++) {
    if (bitAt(bits, i) === bit && ++seen === count) return i;
  }
  return -1;
}

/** The run-length encoding: 0001011 gives 3, 1, 1, 2. */
export function runLengths(bits: Bits): number[] {
  const runs: number[] = [];
  for (let i = 0; i < bits.length; i++) {
    if (i > 0 && bits[i] === bits[i - 1]) runs[runs.length - 1]++;
    else runs.push(1);
  }
  return runs;
}

/** Converts a state from a number to its n bits, highest first: `stateBits(6, 4)` is 0110. */
export function stateBits(state: number, n: number): Bits {
  return state.toString(2).padStart(n, '0');
}

export function stateValue(state: Bits): number {
  return parseInt(state, 2);
}

/** The state that differs from this one in its first bit alone. */
export function conjugateOf(state: Bits): Bits {
  return complement(state[0]) + labelOf(state);
}

/** `conjugateOf` for a state held as a number. For n up to 31. */
export function conjugate(state: number, n: number): number {
  return state ^ (1 << (n - 1));
}

export function allZeros(n: number): Bits {
  return '0'.repeat(n);
}

export function allOnes(n: number): Bits {
  return '1'.repeat(n);
}

export function labelOf(state: Bits): Bits {
  return state.slice(1);
}

export function parityOf(word: number): number {
  word ^= word >>> 16;
  word ^= word >>> 8;
  return (0x6996 >>> ((word ^ (word >>> 4)) & 15)) & 1;
}
