import { MAX_LOOP_LENGTH, MAX_PERIOD_ORDER, MIN_LOOP_LENGTH } from '../limits.ts';
import { InputError, quote } from '../text/input-error.ts';
import { formatCount } from '../text/notation.ts';
import { readCount } from '../text/whole-number.ts';
import type { Bits } from '../words/bits.ts';

/** The least n whose windows can all differ on a loop of this length: 9 for 360. */
export function orderOfLoop(length: number): number {
  return (length - 1).toString(2).length;
}

/** The loop's length is valid, but needs a different n. */
export class WrongOrder extends InputError {
  readonly length: number;

  constructor(length: number, n: number) {
    const [least, most] = [2 ** (n - 1) + 1, 2 ** n].map(formatCount);
    const range =
      2 ** n <= MAX_LOOP_LENGTH
        ? `has from ${least} to ${most} bits`
        : n <= MAX_PERIOD_ORDER
          ? `has ${formatCount(2 ** n - 1)} or ${most} bits`
          : 'cannot be made';
    super(
      `At n = ${n} a loop ${range}. A loop of ${formatCount(length)} needs n = ${orderOfLoop(length)}.`,
    );
    this.length = length;
  }
}

/** Reads a loop's length, and refuses one that does not fit n, if that is given. */
export function parseLoopLength(text: string, n?: number): number {
  const length = Number(readCount(text));
  const order = orderOfLoop(length);
  const isNearlyWhole = length >= 2 ** order - 1 && order <= MAX_PERIOD_ORDER;
  if (!(length >= MIN_LOOP_LENGTH && (length <= MAX_LOOP_LENGTH || isNearlyWhole))) {
    throw new InputError(
      `A loop’s length must be a whole number from ${MIN_LOOP_LENGTH} to ${formatCount(MAX_LOOP_LENGTH)}, not ${quote(text)}. A longer loop must have 2^n or 2^n − 1 bits, with n at most ${MAX_PERIOD_ORDER}. Write that length in digits.`,
    );
  }
  if (n !== undefined && n !== order) throw new WrongOrder(length, n);
  return length;
}

/** A remark for a user who asks for more or fewer bits than one period. */
export function remarkOnLength(length: number, period: number): string | undefined {
  if (length > period) return `The bits repeat after ${formatCount(period)}.`;
  if (length === period) return undefined;
  return 'That is a stretch, not a loop: if its ends are joined, windows may repeat.';
}

/** For the lengths that need no tree: a whole period, or one that lacks only the `omitted` window. */
export function describeNearlyWhole(omitted?: Bits): string {
  return omitted === undefined
    ? 'It is the whole de Bruijn sequence.'
    : `It is the de Bruijn sequence with its run of ${omitted.length} ${omitted[0] === '0' ? 'zeros' : 'ones'} made one shorter.`;
}
