/**
 * A rule's parameter. Whatever it looks like to the user, its value is one bigint, and the distinct
 * rules at order n are the `count(n)` consecutive values from `first`.
 */
export interface Parameter {
  /** Which control edits it. */
  form: 'none' | 'number' | 'set';
  /** The word before the symbol in the control's label, such as "Seed" in "Seed k". */
  noun: string;
  symbol: string;
  first: bigint;
  /** The default value, if that is not `first`. */
  initial?: bigint;
  count(n: number): bigint;
  /** Set if a value beyond the range is a rule of its own, and so does not wrap round. */
  isUnbounded?: boolean;
  /** What is allowed at any n, as a phrase. */
  summary: string;
  /** Parses what the user typed, or throws an InputError. */
  parse(text: string, n: number): bigint;
  format(k: bigint, n: number): string;
}

export const defaultParameter = ({ first, initial = first }: Parameter): bigint => initial;

/** `count` consecutive values of a parameter. */
export interface KRange {
  first: bigint;
  count: bigint;
}

export const ownRange = (parameter: Parameter, n: number): KRange => ({
  first: parameter.first,
  count: parameter.count(n),
});

export const lastOf = ({ first, count }: KRange): bigint => first + count - 1n;

export const isWithin = (range: KRange, k: bigint): boolean =>
  k >= range.first && k <= lastOf(range);

export const wrapInto = ({ first, count }: KRange, k: bigint): bigint =>
  first + ((((k - first) % count) + count) % count);

/** The value in range that names the same rule. */
export function reduceParameter(parameter: Parameter, k: bigint, n: number): bigint {
  return parameter.isUnbounded ? k : wrapInto(ownRange(parameter, n), k);
}

export function randomIn(range: KRange): bigint {
  // Eight extra digits make the modulo bias negligible.
  const length = range.count.toString(16).length + 8;
  const digits = Array.from({ length }, () => Math.floor(Math.random() * 16).toString(16));
  return wrapInto(range, BigInt(`0x${digits.join('')}`));
}

/** The parameter as it is shown beside a rule's name: "k = 3", "K = {1,3,6}", or nothing. */
export function describeParameter(parameter: Parameter, k: bigint, n: number): string {
  if (parameter.form === 'none') return '';
  const value = parameter.format(k, n);
  return `${parameter.symbol} = ${parameter.form === 'set' ? `{${value}}` : value}`;
}
