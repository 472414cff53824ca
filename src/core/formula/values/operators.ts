/** Python's binary operators, on values of every type. */

import { Fault } from '../fault.ts';
import type { BinaryOperator } from '../syntax.ts';
import { allocateText, checkLength, spend } from './budget.ts';
import { COLLECT, updateDict } from './collecting.ts';
import { asSetIfLike } from './comparisons.ts';
import { formatWithPercent } from './format.ts';
import {
  bitAnd,
  bitOr,
  bitXor,
  floorDivide,
  minus,
  modulo,
  plus,
  power,
  shiftLeft,
  shiftRight,
  times,
} from './integers.ts';
import { checkOrdered, itemsOf, oneByOne } from './iteration.ts';
import { SET_OPERATIONS, setOf, updateSet, type SetOperator } from './tables.ts';
import {
  asInteger,
  asNumber,
  isDict,
  isNumeric,
  isSet,
  kindOf,
  LazyItems,
  Sequence,
  typeOf,
  wrongKind,
  type Integer,
  type Value,
} from './values.ts';

type Operation = (a: Value, b: Value) => Value;

/** For short arrays, a loop is faster than `concat`. */
function joinItems(a: Value[], b: Value[]): Value[] {
  const items = new Array<Value>(a.length + b.length);
  for (let i = 0; i < a.length; i++) items[i] = a[i];
  for (let i = 0; i < b.length; i++) items[a.length + i] = b[i];
  return items;
}

function concatenate(a: Value, b: Value): Value {
  if (a instanceof Sequence) checkOrdered(a);
  if (b instanceof Sequence) checkOrdered(b);
  if (a instanceof Sequence && b instanceof Sequence && a.type === b.type)
    return withItems(a, joinItems(a.items, b.items));
  throw new Fault(
    `Python cannot add ${kindOf(a)} and ${kindOf(b)}. Add two numbers, two lists, or two strings as in u + '1'.`,
  );
}

/** A new sequence of the same type. A deque with a `maxlen` keeps only its last items. */
export function withItems({ type, capacity }: Sequence, items: Value[]): Sequence {
  const sequence = new Sequence(type, items);
  sequence.capacity = capacity;
  return capacity === undefined ? sequence : extend(sequence, []);
}

export function extend(sequence: Sequence, added: readonly Value[]): Sequence {
  const { length } = added;
  const items = sequence.edit(length);
  for (let i = 0; i < length; i++) items.push(added[i]);
  if (items.length > (sequence.capacity ?? Infinity)) {
    spend(items.length / 64);
    items.splice(0, items.length - sequence.capacity!);
  }
  return sequence;
}

export function extendBy(sequence: Sequence, source: Value, subject: string): Sequence {
  if (!(source instanceof LazyItems)) return extend(sequence, itemsOf(source, subject));
  for (const item of oneByOne(source, subject)) extend(sequence, [item]);
  return sequence;
}

export function add(a: Value, b: Value): Value {
  if (typeof a === 'number' && typeof b === 'number') return plus(a, b);
  if (typeof a === 'string' && typeof b === 'string') {
    allocateText(a.length + b.length);
    return a + b;
  }
  if (isNumeric(a) && isNumeric(b)) return plus(asInteger(a, ''), asInteger(b, ''));
  return concatenate(a, b);
}

function repeat(value: Value, copies: Value): string | Sequence {
  const count = Math.max(0, asNumber(copies, 'Repeating with *'));
  if (typeof value === 'string') {
    allocateText(value.length * count);
    return value === '' ? '' : value.repeat(count);
  }
  if (!(value instanceof Sequence))
    throw wrongKind('The operator *', 'a number, a string or a list', value);
  checkOrdered(value);
  const { items } = value;
  checkLength(items.length * count);
  const repeated: Value[] = [];
  for (let i = 0; i < items.length * count; i++) repeated.push(items[i % items.length]);
  return withItems(value, repeated);
}

function multiply(a: Value, b: Value): Value {
  if (!isNumeric(a)) return repeat(a, b);
  return isNumeric(b) ? times(asInteger(a, ''), asInteger(b, '')) : repeat(b, a);
}

/** `| & - ^` on anything but two plain numbers. All but `-` give True or False if both sides are. */
function combine(
  a: Value,
  operator: SetOperator,
  b: Value,
  apply: (a: Integer, b: Integer) => Integer,
): Value {
  const subject = `The operator ${operator}`;
  if (typeof a !== 'object') {
    const result = apply(asInteger(a, subject), asInteger(b, subject));
    return typeof a === 'boolean' && typeof b === 'boolean' && operator !== '-'
      ? result === 1
      : result;
  }
  if (operator === '|' && isDict(a) && isDict(b)) return updateDict(COLLECT.dict(a), b);
  const [left, right] = [asSetIfLike(a), asSetIfLike(b)];
  if (left && right) return setOf(SET_OPERATIONS[operator](left, right), left.type);
  throw wrongKind(subject, 'two numbers or two sets', left ? b : a);
}

const arePlain = (a: Value, b: Value): a is number =>
  typeof a === 'number' && typeof b === 'number';

export const OPERATORS: Record<BinaryOperator, Operation> = {
  '+': add,
  '*': multiply,
  '-': (a, b) => (arePlain(a, b) ? minus(a, b as number) : combine(a, '-', b, minus)),
  '&': (a, b) => (arePlain(a, b) ? bitAnd(a, b as number) : combine(a, '&', b, bitAnd)),
  '|': (a, b) => (arePlain(a, b) ? bitOr(a, b as number) : combine(a, '|', b, bitOr)),
  '^': (a, b) => (arePlain(a, b) ? bitXor(a, b as number) : combine(a, '^', b, bitXor)),
  '%': (a, b) =>
    typeof a === 'string'
      ? formatWithPercent(a, b)
      : modulo(asInteger(a, 'The operator %'), asInteger(b, 'The operator %')),
  '//': (a, b) => floorDivide(asInteger(a, 'The operator //'), asInteger(b, 'The operator //')),
  '**': (a, b) => power(asInteger(a, 'A power'), asInteger(b, 'A power')),
  '<<': (a, b) => shiftLeft(asInteger(a, 'A shift'), asInteger(b, 'A shift')),
  '>>': (a, b) => shiftRight(asInteger(a, 'A shift'), asInteger(b, 'A shift')),
};

function updateSequence(a: Sequence, operator: '+' | '*', b: Value): Sequence {
  if (operator === '+') return extendBy(a, b, 'Adding to a list');
  a.replaceItems((repeat(a, b) as Sequence).items);
  return a;
}

/** `a += b` and its like. As in Python, a list, a set or a dict is changed in place. */
export function update(a: Value, operator: BinaryOperator, b: Value): Value {
  if (a instanceof Sequence && a.type !== 'tuple' && (operator === '+' || operator === '*'))
    return updateSequence(a, operator, b);
  if (isDict(a) && operator === '|') return updateDict(a, b);
  if (!(isSet(a) && typeOf(a) === 'set' && isSet(b) && operator in SET_OPERATIONS))
    return OPERATORS[operator](a, b);
  updateSet(a, operator as SetOperator, b);
  return a;
}
