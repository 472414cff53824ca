import type { Symbols } from '../read/reading.ts';
import { linearTaps, writePolynomial } from '../registers/linear.ts';
import { MAX_CHECK_ORDER } from '../limits.ts';
import { counted, formatCount } from '../text/notation.ts';
import { hasDistinctWindows } from '../words/windows.ts';
import { describeFaults, findFaults, type Faults } from './faults.ts';
import { LEAST_CHECKED_ORDER, nounOf, orderBelow } from './period.ts';

export interface Rejection extends Faults {
  /** The order that the length suggests. */
  n: number;
  reason: string;
}

/** A loop that is one window short of de Bruijn. */
function describeOneShort({ values, alphabet }: Symbols, n: number, missing: string): string {
  const opening = `It has ${counted(values.length, nounOf(alphabet))}, one short of ${formatCount(alphabet.length ** n)}: only ${missing} is missing`;
  if (alphabet.length > 2) return `${opening}.`;
  const [bit, run] = missing.startsWith('0') ? ['0', 'zeros'] : ['1', 'ones'];
  const taps = linearTaps(bit === '0' ? values : values.map((value) => value ^ 1), n);
  const kind = taps
    ? ` It is ${bit === '0' ? '' : 'the complement of '}an m-sequence of ${writePolynomial(n, taps)}, whose feedback is ${taps.map((tap) => `c${tap}`).join(' ⊕ ')}.`
    : ' It is no m-sequence, since no linear register of this order gives it.';
  return `${opening}.${kind} One more ${bit} in its longest run of ${run} makes it de Bruijn.`;
}

/** Why symbols in which `findPeriod` finds nothing are no de Bruijn sequence. */
export function explainRejection(symbols: Symbols, order?: number): Rejection {
  const { values, alphabet } = symbols;
  const [{ length }, base, noun] = [values, alphabet.length, nounOf(alphabet)];
  const within = (n: number): number =>
    Math.max(LEAST_CHECKED_ORDER, Math.min(n, orderBelow(2 ** MAX_CHECK_ORDER, base)));
  const below = orderBelow(length, base);

  const above = within(order ?? below + 1);
  if (
    length < base ** above &&
    length > base ** (above - 1) &&
    hasDistinctWindows(values, above, base)
  ) {
    const faults = findFaults(symbols, above, length);
    const reason =
      length === base ** above - 1
        ? describeOneShort(symbols, above, faults.missing!)
        : `It is a shorter loop, though: all its ${formatCount(length)} windows of ${counted(above, noun)} differ, so each still tells its position. A de Bruijn sequence has all ${formatCount(base ** above)}; ${faults.missing} is one that is missing.`;
    return { n: above, reason, ...faults };
  }

  const n = within(
    order ??
      (length === base ** below + below - 1
        ? below
        : Math.round(Math.log(length) / Math.log(base))),
  );
  const size = base ** n;
  const isCyclic = length === size || length === size - 1;
  const faults = findFaults(symbols, n, isCyclic ? length : Math.max(0, length - n + 1));
  const reasons = [describeFaults(faults)];
  if (length !== size && length !== size + n - 1) {
    const misfit =
      order === undefined
        ? `is not a power of ${base === 2 ? 'two' : base}, nor a linear form`
        : `does not fit order ${n}`;
    reasons.unshift(
      `A length of ${counted(length, noun)} ${misfit}: order ${n} takes ${formatCount(size)}, or ${formatCount(size + n - 1)} in linear form.`,
    );
  }
  return { n, reason: reasons.join(' ').trim(), ...faults };
}
