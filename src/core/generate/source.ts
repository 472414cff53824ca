/**
 * An endless supply of a sequence's bits. Each call fills the array with the next ones, 32 to a
 * word, the first bit in the highest place.
 */
export type BitSource = (words: Int32Array) => void;

/** The next `length` bits, one per byte. The source advances by whole words, so any bits left over are lost. */
export function takeBits(source: BitSource, length: number): Uint8Array {
  const words = new Int32Array(Math.ceil(length / 32));
  source(words);
  const bits = new Uint8Array(length);
  for (let i = 0; i < length; i++) bits[i] = (words[i >>> 5] >>> (31 - (i & 31))) & 1;
  return bits;
}
