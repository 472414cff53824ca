/**
 * A rule's parameter. Whatever it looks like to the user, its value is one bigint, and the distinct
 * rules at order n are the `count(n)` consecutive values from `first`.
 */
export interface Parameter {
  /** Which control edits it. */
  form: 'none' | 'number' | 'set';
  /** What its control is called, before its symbol. */
  noun: string;
  symbol: string;
  first: bigint;
  /** The default, if that is not the first. */
  initial?: bigint;
  count(n: number): bigint;
  /** What is allowed at any n, as a phrase. */
  summary: string;
  /** Reads a user's spelling, or throws an InputError. */
  parse(text: string, n: number): bigint;
  format(k: bigint, n: number): string;
}

export const defaultParameter = ({ first, initial = first }: Parameter): bigint => initial;

/** The value in range that names the same rule. */
export function reduceParameter(parameter: Parameter, k: bigint, n: number): bigint {
  const count = parameter.count(n);
  return parameter.first + ((((k - parameter.first) % count) + count) % count);
}

export function randomParameter(parameter: Parameter, n: number): bigint {
  // Spare digits make the bias of the reduction negligible.
  const length = parameter.count(n).toString(16).length + 8;
  const digits = Array.from({ length }, () => Math.floor(Math.random() * 16).toString(16));
  return reduceParameter(parameter, BigInt(`0x${digits.join('')}`), n);
}

/** The parameter as it is set beside a rule's name: "k = 3", "K = {1,3,6}", or nothing. */
export function describeParameter(parameter: Parameter, k: bigint, n: number): string {
  if (parameter.form === 'none') return '';
  const value = parameter.format(k, n);
  return `${parameter.symbol} = ${parameter.form === 'set' ? `{${value}}` : value}`;
}
