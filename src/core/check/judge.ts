import { MAX_CHECK_ORDER } from '../limits.ts';
import { counted, formatCount } from '../notation.ts';
import { findFaults, isDeBruijn, type Faults } from './windows.ts';

export const LEAST_CHECKED_ORDER = 2;

export interface Period {
  n: number;
  bits: Uint8Array;
  /** What the input holds besides one period, if anything. */
  surplus?: string;
}

function describeSurplus(extra: number, padding: number, n: number): string | undefined {
  const periods = Number((1 + extra / 2 ** n).toFixed(2));
  const parts = [
    extra === n - 1 && `in linear form, with the ${counted(n - 1, 'bit')} that wrap round`,
    extra > 0 &&
      extra !== n - 1 &&
      `one period of ${formatCount(2 ** n)} and ${counted(extra, 'bit')} that repeat it${periods > 1 ? ` (${periods} periods)` : ''}`,
    padding > 0 && `with ${counted(padding, 'zero')} of padding`,
  ];
  return parts.filter(Boolean).join(', ') || undefined;
}

/**
 * The de Bruijn sequence that the bits spell, if they do: one period, then any amount of its
 * repetition, then up to `padding` zeros.
 */
export function findPeriod(bits: Uint8Array, padding: number, order?: number): Period | undefined {
  for (let n = Math.floor(Math.log2(bits.length)); n >= LEAST_CHECKED_ORDER; n--) {
    if (order !== undefined && n !== order) continue;
    const size = 2 ** n;
    let end = size;
    while (end < bits.length && bits[end] === bits[end - size]) end++;
    if (
      bits.length - end > padding ||
      bits.includes(1, end) ||
      !isDeBruijn(bits.subarray(0, size), n)
    )
      continue;
    // Padding can pass for repetition, so the linear form is preferred where it fits.
    const linear = size + n - 1;
    if (end > linear && bits.length - linear <= padding && !bits.includes(1, linear)) end = linear;
    return {
      n,
      bits: bits.subarray(0, size),
      surplus: describeSurplus(end - size, bits.length - end, n),
    };
  }
  return undefined;
}

export interface Rejection extends Faults {
  /** The order that the length suggests. */
  n: number;
  reason: string;
}

function describeFaults({ repeated, missing }: Faults): string {
  const twice =
    repeated &&
    `${repeated.window} occurs at positions ${repeated.positions.map(formatCount).join(' and ')} (counting from 0)`;
  const sentence = [twice, missing && `${missing} is missing`].filter(Boolean).join(', and ');
  return sentence && `The window ${sentence}.`;
}

/** Why bits in which `findPeriod` finds nothing are no de Bruijn sequence. */
export function explainRejection(bits: Uint8Array, order?: number): Rejection {
  const { length } = bits;
  const below = Math.floor(Math.log2(length));
  const nearest = length === 2 ** below + below - 1 ? below : Math.round(Math.log2(length));
  const n = order ?? Math.min(MAX_CHECK_ORDER, Math.max(LEAST_CHECKED_ORDER, nearest));
  const size = 2 ** n;
  const isCyclic = length === size || length === size - 1;
  const faults = findFaults(bits, n, isCyclic ? length : Math.max(0, length - n + 1));

  const reasons = [describeFaults(faults)];
  if (length === size - 1 && !faults.repeated) {
    const kinship = faults.missing?.includes('1')
      ? ''
      : ', as in an m-sequence. Add a 0 to the longest run of zeros';
    reasons[0] = `It has ${counted(length, 'bit')}, one short of ${formatCount(size)}: only ${faults.missing} is missing${kinship}.`;
  } else if (length !== size && length !== size + n - 1) {
    const misfit =
      order === undefined ? 'is not a power of two, nor a linear form' : `does not fit order ${n}`;
    reasons.unshift(
      `A length of ${counted(length, 'bit')} ${misfit}: order ${n} takes ${formatCount(size)}, or ${formatCount(size + n - 1)} in linear form.`,
    );
  }
  return { n, reason: reasons.join(' ').trim(), ...faults };
}
