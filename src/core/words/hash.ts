/** The 32-bit FNV-1a hash of ASCII text. Given an earlier hash, it carries on from that text. */
export function fnv1a(text: string, earlier = 0x811c9dc5): number {
  let hash = earlier;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash >>> 0;
}

/** MurmurHash3's finalizer. Without it, FNV's lowest bit would only be the parity of the text. */
export function avalanche(hash: number): number {
  const once = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}

/**
 * Returns a function that computes `fnv1a` of a packed m-bit word's text, such as "0110", eight bits at a time. XOR
 * with a digit changes only the hash's lowest six bits, so their part is looked up in a table, and the higher bits
 * are just multiplied.
 */
export function packedFnv1a(m: number, earlier: number): (word: number) => number {
  const odd = m % 8;
  const textOf = (value: number, length: number): string =>
    (256 + value).toString(2).slice(9 - length);
  const heads = Int32Array.from({ length: 1 << odd }, (_, head) =>
    fnv1a(textOf(head, odd), earlier),
  );
  const bytes = Array.from({ length: 256 }, (_, byte) => textOf(byte, 8));
  const steps = new Int32Array(64 * 256).map((_, i) => fnv1a(bytes[i & 255], i >> 8));
  const multiplier = fnv1a('\0'.repeat(8), 1) | 0;
  return (word) => {
    let hash = heads[(word >>> 24) >>> (8 - odd)];
    for (let place = odd; place < m; place += 8)
      hash =
        (Math.imul(hash & ~63, multiplier) + steps[((hash & 63) << 8) | ((word << place) >>> 24)]) |
        0;
    return hash;
  };
}
