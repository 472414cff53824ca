import type { Bits } from '../words/bits.ts';
import { InputError, quote } from './input-error.ts';

/** Reads bits, forgiving spaces, commas, brackets and a leading 0b. `what` names the input. */
export function parseBits(text: string, what: string): Bits {
  const bits = text.replace(/^\s*0b/i, '').replace(/[\s,_|()[\]{}]/g, '');
  const stray = /[^01]/u.exec(bits);
  if (stray) throw new InputError(`${what} may hold only 0 and 1, not ${quote(stray[0])}.`);
  return bits;
}

export function parseState(text: string, n: number, what: string): Bits {
  const bits = parseBits(text, what);
  if (bits.length === n) return bits;
  throw new InputError(`${what} must have n = ${n} bits, but ${quote(text)} has ${bits.length}.`);
}
