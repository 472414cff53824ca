/** A word in a formula is a string of 0 and 1, or a list or tuple of the numbers 0 and 1. */

import { bitAt, type Bits } from '../../words/bits.ts';
import { Fault } from '../fault.ts';
import { allocate, spendOnText } from '../values/budget.ts';
import { checkOrdered } from '../values/iteration.ts';
import { showValue } from '../values/show.ts';
import { textOfCodes } from '../values/subscripts.ts';
import { Sequence, type SequenceType, type Value } from '../values/values.ts';

const ZERO = '0'.charCodeAt(0);

const NOT_A_BIT = /[^01]/;

export const isBit = (value: Value): boolean =>
  value === 0 || value === 1 || typeof value === 'boolean';

export function asWord(value: Value, name: string): Bits {
  if (typeof value === 'string' && !NOT_A_BIT.test(value)) {
    spendOnText(value.length);
    return value;
  }
  if (value instanceof Sequence && value.items.every(isBit)) {
    checkOrdered(value);
    spendOnText(8 * value.length);
    return textOfCodes(value.items.map((bit) => (bit ? ZERO + 1 : ZERO)));
  }
  throw new Fault(
    `${name} needs a word of bits, such as '0110' or [0, 1, 1, 0], not ${showValue(value)}.`,
  );
}

export function sequenceOfBits(type: SequenceType, word: Bits): Sequence {
  const bits = new Array<Value>(word.length);
  for (let i = 0; i < word.length; i++) bits[i] = bitAt(word, i);
  return new Sequence(type, bits);
}

/** The word as a string, a list or a tuple, whichever `model` is. */
export const inFormOf = (model: Value, word: Bits): Value =>
  model instanceof Sequence ? sequenceOfBits(model.type, word) : word;

/** The first `count` substrings of this length. The word must be long enough. */
export function windowsOf(word: Bits, count: number, length: number): Bits[] {
  allocate(count * (32 + length));
  const windows = new Array<Bits>(count);
  for (let i = 0; i < count; i++) windows[i] = word.slice(i, i + length);
  return windows;
}
