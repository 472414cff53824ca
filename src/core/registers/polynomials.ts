/** Polynomials over GF(2). Bit i of a bigint is the coefficient of xⁱ, so x³ + x + 1 is 0b1011n. */

export type Polynomial = bigint;

export const xTo = (power: number): Polynomial => 1n << BigInt(power);

/** The zero polynomial gets −1. */
export function degreeOf(p: Polynomial): number {
  const hex = p.toString(16);
  return 4 * (hex.length - 1) + 31 - Math.clz32(parseInt(hex[0], 16));
}

/** The powers of x whose coefficient is 1, in increasing order. */
export function powersIn(p: Polynomial): number[] {
  return [...p.toString(2)].reverse().flatMap((bit, power) => (bit === '1' ? [power] : []));
}

export const withPowers = (powers: number[]): Polynomial =>
  powers.reduce((sum, power) => sum ^ xTo(power), 0n);

export const multiply = (a: Polynomial, b: Polynomial): Polynomial =>
  powersIn(b).reduce((sum, power) => sum ^ (a << BigInt(power)), 0n);

/** Squaring only doubles the powers of x, so each 1 in the exponent's binary form costs one product. */
export function raise(base: Polynomial, exponent: number): Polynomial {
  const powers = powersIn(base);
  return powersIn(BigInt(exponent))
    .map((place) => withPowers(powers.map((power) => power * 2 ** place)))
    .reduce(multiply, 1n);
}

/** The divisor must not be zero. */
export function divide(
  dividend: Polynomial,
  divisor: Polynomial,
): { quotient: Polynomial; remainder: Polynomial } {
  let [quotient, remainder] = [0n, dividend];
  for (let shift = degreeOf(dividend) - degreeOf(divisor); shift >= 0; shift--) {
    // The XOR makes the remainder smaller exactly when it cancels the leading term.
    const reduced = remainder ^ (divisor << BigInt(shift));
    if (reduced < remainder) [quotient, remainder] = [quotient | xTo(shift), reduced];
  }
  return { quotient, remainder };
}

export function gcd(first: Polynomial, second: Polynomial): Polynomial {
  let [a, b] = [first, second];
  while (b !== 0n) [a, b] = [b, divide(a, b).remainder];
  return a;
}

/** The irreducible factors, smallest first, by trial division. Only for small degrees. */
export function factorise(p: Polynomial): { factor: Polynomial; exponent: number }[] {
  const factors = [];
  for (let [rest, trial] = [p, 2n]; rest > 1n; trial++) {
    const factor = 2 * degreeOf(trial) > degreeOf(rest) ? rest : trial;
    let exponent = 0;
    for (; divide(rest, factor).remainder === 0n; exponent++) rest = divide(rest, factor).quotient;
    if (exponent > 0) factors.push({ factor, exponent });
  }
  return factors;
}
