import { hasDistinctWindows, orderBelow } from '../words/windows.ts';
import { linearTaps, prbsName, writePolynomial, writeRecurrence, writeTaps } from './linear.ts';

interface MSequence {
  n: number;
  /** The cells of the linear register that gives it, or that gives its complement. */
  taps: number[];
  isComplement: boolean;
  periods: number;
}

/**
 * Recognises one period or more of an m-sequence. Any repetition after the first period must be at
 * least n − 1 bits long, since a shorter one may be chance.
 */
export function findMSequence(values: Uint8Array): MSequence | undefined {
  if (values.some((value) => value > 1)) return undefined;
  for (let n = orderBelow(values.length + 1, 2); n >= 2; n--) {
    const size = 2 ** n - 1;
    const surplus = values.length - size;
    if (surplus > 0 && (surplus < n - 1 || n < 3)) continue;
    let end = size;
    while (end < values.length && values[end] === values[end - size]) end++;
    const period = values.subarray(0, size);
    if (end < values.length || !hasDistinctWindows(period, n)) continue;
    const isComplement = period.reduce((ones, bit) => ones + bit, 0) < size / 2;
    const taps = linearTaps(isComplement ? period.map((bit) => bit ^ 1) : period, n);
    if (taps) return { n, taps, isComplement, periods: values.length / size };
  }
  return undefined;
}

/** Names the register in both conventions, since sources differ on which end a polynomial counts from. */
export function describeMSequence({ n, taps, isComplement, periods }: MSequence): string {
  const name = prbsName(n, taps)?.toUpperCase();
  return [
    periods > 1 && `${Number(periods.toFixed(2))} periods of`,
    isComplement && 'the complement of',
    name && `${name},`,
    `an m-sequence of ${writePolynomial(n, taps)} counting cells from the oldest,`,
    `which is ${writeTaps(n, taps)} counting steps ago: ${writeRecurrence(n, taps)}`,
  ]
    .filter(Boolean)
    .join(' ');
}
