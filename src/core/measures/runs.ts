/** By length: how many maximal runs of that length there are round the cycle. */
export function countRuns(bits: Uint8Array): number[] {
  const counts = [0];
  const first = bits.indexOf(bits[bits.length - 1] ^ 1);
  for (let i = first + 1, length = 1; i <= first + bits.length; i++, length++) {
    if (bits[i % bits.length] === bits[(i - 1) % bits.length]) continue;
    while (counts.length <= length) counts.push(0);
    counts[length]++;
    length = 0;
  }
  return counts;
}
