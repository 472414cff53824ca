function binomials(n: number): bigint[] {
  const row = [1n];
  for (let i = 1; i <= n; i++) row.push((row[i - 1] * BigInt(n - i + 1)) / BigInt(i));
  return row;
}

/** Indexed by w: how many PCR cycles offer w choices. A cycle offers one choice for each 1 in its period. */
function cyclesByChoices(n: number): bigint[] {
  const m = n - 1;
  const totals = Array<bigint>(n).fill(0n);
  const primitive = new Map<number, bigint[]>();
  for (let period = 1; period <= m; period++) {
    if (m % period !== 0) continue;
    // All words of this length, less those that repeat a shorter one.
    const words = binomials(period);
    for (const [shorter, counts] of primitive) {
      if (period % shorter === 0)
        counts.forEach((count, ones) => (words[(ones * period) / shorter] -= count));
    }
    primitive.set(period, words);
    words.forEach((count, ones) => (totals[ones] += count / BigInt(period)));
  }
  return totals;
}

const MOST_DIGITS = 3000n;
const PRECISION = 1e15;

/**
 * How many rules there are in class Ψ, which is the same size as class Υ: the product of the PCR cycles' numbers of
 * choices. If that is too large to hold, returns its approximate number of digits instead.
 */
export function classSize(n: number): { exact: bigint } | { digits: bigint } {
  const factors = cyclesByChoices(n).slice(1);
  const logarithm = factors.reduce(
    (sum, count, i) => sum + count * BigInt(Math.round(Math.log10(i + 1) * PRECISION)),
    0n,
  );
  const digits = logarithm / BigInt(PRECISION) + 1n;
  if (digits > MOST_DIGITS) return { digits };
  return { exact: factors.reduce((product, count, i) => product * BigInt(i + 1) ** count, 1n) };
}
