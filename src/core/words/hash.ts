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

/** `fnv1a` of the text of a packed word of m bits. */
export function packedFnv1a(m: number, basis: number): (word: number) => number {
  return (word) => {
    let hash = basis | 0;
    for (let i = 0; i < m; i++) hash = Math.imul(hash ^ 48 ^ ((word << i) >>> 31), 0x01000193);
    return hash;
  };
}
