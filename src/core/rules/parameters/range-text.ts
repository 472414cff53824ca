/** A range of k as it is written: `1..lcm(*range(1, n - 1))`. family/range.ts works out its ends at one n. */

import { MAX_FORMULA_LENGTH } from '../../limits.ts';
import { InputError, quote } from '../../text/input-error.ts';
import { formatLarge, plainText } from '../../text/notation.ts';
import { readWholeNumber } from '../../text/whole-number.ts';
import { isWithin, lastOf, type KRange } from './parameter.ts';

export const endsOf = (ks: string): string[] =>
  ks.split(/\.{2,}|…/).map((end) => end.trim().replace(/\s+/g, ' '));

const hasOpenBracket = (text: string): boolean => text.split('(').length > text.split(')').length;

/** Checks only that there are two ends, since reading them needs the interpreter. */
export function parseRangeText(text: string): string {
  const ends = endsOf(text);
  if (text.length > MAX_FORMULA_LENGTH)
    throw new InputError('The range of k is longer than a formula may be. Shorten it.');
  if (ends.slice(0, -1).some(hasOpenBracket))
    throw new InputError(
      'Close each bracket before the dots. For lcm(1, …, n − 2), write lcm(*range(1, n - 1)).',
    );
  if (ends.length === 2 && ends.every(Boolean)) return ends.join('..');
  throw new InputError(
    `A range of k has a first and a last value, as in 0..59 or 1..2**(n - 3), not ${quote(text)}.`,
  );
}

/** The range's first k, if that is written as a number. */
export const firstOf = (ks = ''): bigint | undefined => readWholeNumber(endsOf(ks)[0]);

export const inWords = (k: bigint): string =>
  plainText(k < 0n ? `−${formatLarge(-k)}` : formatLarge(k));

export function refuseOutside(range: KRange, k: bigint, n: number): void {
  if (isWithin(range, k)) return;
  throw new InputError(
    `At n = ${n}, k runs from ${inWords(range.first)} to ${inWords(lastOf(range))}, so it cannot be ${inWords(k)}. Change k, or widen the range.`,
  );
}
