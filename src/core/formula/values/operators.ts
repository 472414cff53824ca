/** Python's binary operators, on values of every type. */

import { Fault } from '../fault.ts';
import type { BinaryOperator } from '../syntax.ts';
import { allocateText, checkLength, spend } from './budget.ts';
import { COLLECT, updateDict } from './collecting.ts';
import { asSetIfLike } from './comparisons.ts';
import { formatWithPercent } from './format.ts';
import * as integers from './integers.ts';
import { checkOrdered, itemsOf } from './iteration.ts';
import { SET_OPERATIONS, setOf, updateSet, type SetOperator } from './tables.ts';
import {
  asInteger,
  asNumber,
  isDict,
  isNumeric,
  isSet,
  kindOf,
  Sequence,
  typeOf,
  wrongKind,
  type Integer,
  type Value,
} from './values.ts';

type Operation = (a: Value, b: Value) => Value;

function concatenate(a: Value, b: Value): Value {
  if (a instanceof Sequence) checkOrdered(a);
  if (b instanceof Sequence) checkOrdered(b);
  if (a instanceof Sequence && b instanceof Sequence && a.type === b.type)
    return withItems(a, a.items.concat(b.items));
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

export function add(a: Value, b: Value): Value {
  if (typeof a === 'number' && typeof b === 'number') return integers.plus(a, b);
  if (typeof a === 'string' && typeof b === 'string') {
    allocateText(a.length + b.length);
    return a + b;
  }
  if (isNumeric(a) && isNumeric(b)) return integers.plus(asInteger(a, ''), asInteger(b, ''));
  return concatenate(a, b);
}

function repeat(value: Value, times: Value): string | Sequence {
  const count = Math.max(0, asNumber(times, 'Repeating with *'));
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
  return isNumeric(b) ? integers.times(asInteger(a, ''), asInteger(b, '')) : repeat(b, a);
}

function onIntegers(operator: string, apply: (a: Integer, b: Integer) => Integer): Operation {
  const subject = `The operator ${operator}`;
  return (a, b) => apply(asInteger(a, subject), asInteger(b, subject));
}

/** For `| & - ^`, which also work on two sets. All but `-` give True or False if both sides are. */
function onIntegersOrSets(
  operator: SetOperator,
  apply: (a: Integer, b: Integer) => Integer,
): Operation {
  const onNumbers = onIntegers(operator, apply);
  return (a, b) => {
    if (typeof a === 'number' && typeof b === 'number') return apply(a, b);
    if (typeof a === 'boolean' && typeof b === 'boolean' && operator !== '-')
      return onNumbers(a, b) === 1;
    if (operator === '|' && isDict(a) && isDict(b)) return updateDict(COLLECT.dict(a), b);
    const left = asSetIfLike(a);
    if (!left) return onNumbers(a, b);
    const right = asSetIfLike(b);
    if (right) return setOf(SET_OPERATIONS[operator](left, right), left.type);
    throw wrongKind(`After a set, the operator ${operator}`, 'another set', b);
  };
}

const remainder = onIntegers('%', integers.modulo);

export const OPERATORS: Record<BinaryOperator, Operation> = {
  '+': add,
  '-': onIntegersOrSets('-', integers.minus),
  '*': multiply,
  '//': onIntegers('//', integers.floorDivide),
  '%': (a, b) => (typeof a === 'string' ? formatWithPercent(a, b) : remainder(a, b)),
  '**': onIntegers('**', integers.power),
  '<<': onIntegers('<<', integers.shiftLeft),
  '>>': onIntegers('>>', integers.shiftRight),
  '&': onIntegersOrSets('&', integers.bitAnd),
  '|': onIntegersOrSets('|', integers.bitOr),
  '^': onIntegersOrSets('^', integers.bitXor),
};

function updateSequence(a: Sequence, operator: '+' | '*', b: Value): Sequence {
  if (operator === '+') return extend(a, itemsOf(b, 'Adding to a list'));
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
