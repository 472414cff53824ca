/**
 * Whether every n-bit window occurs exactly once in the cyclic sequence, given one bit a byte.
 * It knows nothing of registers or rules.
 */
export function isDeBruijn(bits: Uint8Array, n: number): boolean {
  const size = 2 ** n;
  if (bits.length !== size) return false;
  const seen = new Uint8Array(size);
  let window = 0;
  for (let end = 0; end < size + n - 1; end++) {
    window = ((window << 1) | bits[end % size]) & (size - 1);
    if (end >= n - 1 && seen[window]++) return false;
  }
  return true;
}
