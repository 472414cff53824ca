import { MAX_COUNTED_ORDER, MAX_PERIOD_ORDER } from '../../limits.ts';
import type { RuleDefinition } from '../../rules/rule.ts';
import { InputError, quote } from '../../text/input-error.ts';
import { readCount } from '../../text/whole-number.ts';
import { countWords } from '../../words/symbols.ts';

export function checkReach({ id, isLeastSequence }: RuleDefinition, n: number): void {
  const limit = isLeastSequence ? MAX_COUNTED_ORDER : MAX_PERIOD_ORDER;
  if (n <= limit) return;
  const advice = isLeastSequence
    ? 'Lower n.'
    : `Finding one means generating the whole sequence. Lower n, or use granddaddy, which works up to n = ${MAX_COUNTED_ORDER}.`;
  throw new InputError(`Positions for ${id} are found up to n = ${limit}, not n = ${n}. ${advice}`);
}

/** `loopLength` is given for a loop that may be shorter than a whole period. */
export function parsePosition(text: string, n: number, loopLength?: number, base = 2): bigint {
  const position = readCount(text);
  if (position !== undefined && position < (loopLength ?? countWords(base, n))) return position;
  throw new InputError(
    `The position must be a whole number from 0 to ${loopLength ? loopLength - 1 : `${base}^${n} − 1`}, not ${quote(text)}. Positions count from 0.`,
  );
}
