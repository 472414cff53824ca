import { MAX_PARAMETER_DIGITS } from './limits.ts';

/** Reads decimal digits, forgiving spaces round them, a plus sign and underscores. */
export function readWholeNumber(text: string): bigint | undefined {
  const digits = text.normalize('NFKC').trim().replace(/^\+/, '');
  if (digits.length > MAX_PARAMETER_DIGITS || !/^\d+(_\d+)*$/.test(digits)) return undefined;
  return BigInt(digits.replaceAll('_', ''));
}
