function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}

function upTo(last: number): number[] {
  return Array.from({ length: last }, (_, i) => i + 1);
}

function totient(d: number): number {
  return upTo(d).filter((i) => gcd(i, d) === 1).length;
}

/** The sum of φ(d)·2^(order/d) over those divisors d of the order that `keep` accepts. */
function divisorSum(order: number, keep: (d: number) => boolean): bigint {
  return upTo(order)
    .filter((d) => order % d === 0 && keep(d))
    .reduce((sum, d) => sum + (BigInt(totient(d)) << BigInt(order / d)), 0n);
}

/** Z: the number of cycles of the PCR of this order. */
export function countPcrCycles(order: number): bigint {
  return divisorSum(order, () => true) / BigInt(order);
}

/** Z*: the number of cycles of the CCR of this order. */
export function countCcrCycles(order: number): bigint {
  return divisorSum(order, (d) => d % 2 === 1) / BigInt(2 * order);
}

/** Δ = lcm(1, …, n − 2), after which the shifts Λᵏ and Θᵏ repeat on every label. */
export function shiftPeriod(n: number): bigint {
  return upTo(n - 2).reduce((lcm, i) => lcm * BigInt(i / gcd(i, Number(lcm % BigInt(i)))), 1n);
}

/**
 * The least k that leaves `remainders[d]` when divided by d, for each d from 1. If a remainder contradicts the
 * earlier ones, k does not satisfy it.
 */
export function solveCongruences(remainders: number[]): bigint {
  let k = 0n;
  let stride = 1n;
  for (let d = 1; d < remainders.length; d++) {
    const tries = d / gcd(d, Number(stride % BigInt(d)));
    for (let i = 1; i < tries && Number(k % BigInt(d)) !== remainders[d] % d; i++) k += stride;
    stride *= BigInt(tries);
  }
  return k;
}
