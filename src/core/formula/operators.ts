/** Python's arithmetic, indices and slices. */

import { counted } from '../text/notation.ts';
import { Fault } from './fault.ts';
import type { Arithmetic } from './syntax.ts';
import {
  asNumber,
  asSequence,
  checkedNumber,
  checkLength,
  isNumeric,
  kindOf,
  LARGEST_NUMBER,
  Range,
  spend,
  spendOnText,
  type Value,
} from './values.ts';

/** Below 2^53 a double is exact. A larger result may have been rounded, so callers recompute it with BigInt. */
const isExact = (result: number): boolean => Math.abs(result) < LARGEST_NUMBER;

export const addNumbers = (a: number, b: number): number =>
  isExact(a + b) ? a + b : checkedNumber(BigInt(a) + BigInt(b));

function add(a: Value, b: Value): Value {
  if (isNumeric(a) && isNumeric(b)) return addNumbers(Number(a), Number(b));
  if (typeof a === 'string' && typeof b === 'string') {
    checkLength(a.length + b.length);
    spendOnText(a.length + b.length);
    return a + b;
  }
  if (!Array.isArray(a) || !Array.isArray(b))
    throw new Fault(
      `Python cannot add ${kindOf(a)} and ${kindOf(b)}. Add two numbers, two lists, or two strings as in u + '1'.`,
    );
  checkLength(a.length + b.length);
  spend(a.length + b.length);
  return a.concat(b);
}

function repeat(items: Value, count: number): Value {
  if (typeof items !== 'string' && !Array.isArray(items))
    throw new Fault(`Python cannot multiply ${kindOf(items)}. Use a number, a string or a list.`);
  const length = items.length * Math.max(0, count);
  checkLength(length);
  if (typeof items === 'string') {
    spendOnText(length);
    return length === 0 ? '' : items.repeat(count);
  }
  spend(length);
  return Array.from({ length }, (_, i) => items[i % items.length]);
}

function multiply(a: Value, b: Value): Value {
  if (!isNumeric(a)) return repeat(a, asNumber(b, 'Repeating with *'));
  if (!isNumeric(b)) return repeat(b, Number(a));
  const product = Number(a) * Number(b);
  return isExact(product) ? product : checkedNumber(BigInt(a) * BigInt(b));
}

/** Python rounds the quotient down, so the remainder has the sign of the divisor. */
function divide(a: Value, b: Value, sign: string): [quotient: number, remainder: number] {
  const [top, bottom] = [asNumber(a, sign), asNumber(b, sign)];
  if (bottom === 0) throw new Fault('This divides by zero. Test for that case first, with if.');
  const rest = top % bottom;
  const quotient = (top - rest) / bottom;
  return rest !== 0 && rest < 0 !== bottom < 0 ? [quotient - 1, rest + bottom] : [quotient, rest];
}

export const ARITHMETIC: Record<Arithmetic, (a: Value, b: Value) => Value> = {
  '+': add,
  '-': (a, b) => addNumbers(asNumber(a, 'Subtraction'), -asNumber(b, 'Subtraction')),
  '*': multiply,
  '//': (a, b) => divide(a, b, 'The operator //')[0],
  '%': (a, b) => divide(a, b, 'The operator %')[1],
};

export function itemAt(of: Value, index: Value): Value {
  const items = asSequence(of, 'Indexing');
  const [place, { length }] = [asNumber(index, 'An index'), items];
  if (place >= -length && place < length) return items[place < 0 ? place + length : place];
  const allowed = length === 0 ? 'Test for that first.' : `Use ${-length} to ${length - 1}.`;
  throw new Fault(
    `The index ${place} is outside ${kindOf(of)} of ${counted(length, 'item')}. ${allowed}`,
  );
}

/** A slice's start or stop as a place in the sequence. Going backwards, −1 is before the first item. */
function placeOfBound(bound: Value, length: number, step: number): number {
  const place = asNumber(bound, 'A slice');
  const shift = step < 0 ? -1 : 0;
  return place < 0 ? Math.max(shift, place + length) : Math.min(length + shift, place);
}

export function sliceOf(of: Value, [start, stop, stride = 1]: (Value | undefined)[]): Value {
  const items = asSequence(of, 'A slice');
  const [step, { length }] = [asNumber(stride, 'A slice'), items];
  if (step === 0) throw new Fault('A slice cannot have a step of 0. Leave it out, or use −1.');
  const from = placeOfBound(start ?? (step > 0 ? 0 : length), length, step);
  const to = placeOfBound(stop ?? (step > 0 ? length : -length - 1), length, step);
  if (typeof items === 'string' && step === 1) {
    spendOnText(length);
    return items.slice(from, to);
  }
  const taken: Value[] = [];
  for (let i = from; step > 0 ? i < to : i > to; i += step) taken.push(items[i]);
  spend(taken.length);
  if (typeof items === 'string') return (taken as string[]).join('');
  return of instanceof Range ? new Range(taken as number[]) : taken;
}
