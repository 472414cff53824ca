import { InputError, quote } from '../../text/input-error.ts';
import { MAX_PARAMETER_DIGITS } from '../../limits.ts';
import { formatCount } from '../../text/notation.ts';
import { readWholeNumber } from '../../text/whole-number.ts';
import type { Parameter } from './parameter.ts';

/** A whole number k. A value outside the range is accepted, since it wraps round to a value within it. */
export function wholeNumber(
  first: bigint,
  count: (n: number) => bigint,
  summary: string,
): Parameter {
  function allowed(n: number): string {
    const last = String(first + count(n) - 1n);
    const end = last.length > 24 ? `a number of ${formatCount(last.length)} digits` : last;
    return `a whole number from ${first} to ${end}`;
  }

  function parse(text: string, n: number): bigint {
    const k = readWholeNumber(text);
    if (k !== undefined) return k;
    if (text.length > MAX_PARAMETER_DIGITS) {
      throw new InputError(`k may have at most ${formatCount(MAX_PARAMETER_DIGITS)} digits.`);
    }
    throw new InputError(
      `At n = ${n}, k must be ${allowed(n)} (a larger one wraps round), not ${quote(text)}.`,
    );
  }

  return {
    form: 'number',
    noun: 'Parameter',
    symbol: 'k',
    first,
    count,
    summary,
    parse,
    format: (k) => String(k),
  };
}

export const SEED: Parameter = {
  ...wholeNumber(0n, () => 1n << 32n, 'a seed k from 0, below 2^{32}'),
  noun: 'Seed',
};
