/** How sets and dicts find their keys. */

import { Fault } from '../fault.ts';
import { allocate, checkLength, spend, spendOnText } from './budget.ts';
import { digitsOf } from './integers.ts';
import { kindOf, Sequence, Table, typeOf, type Entry, type Key, type Value } from './values.ts';

/** A formula's strings are ASCII, so none can be mistaken for a key that starts with this. */
const COMPOUND = '\u0080';

const HASHABLE_FORMS: Record<string, string> = { list: 'tuple', deque: 'tuple', set: 'frozenset' };

function unhashable(value: Value): Fault {
  const form = HASHABLE_FORMS[typeOf(value)];
  return new Fault(
    `A set’s item, a dict’s key or a cached function’s argument cannot be ${kindOf(value)}. ${form ? `Put ${form}( ) around it.` : 'Use a number, a string or a tuple.'}`,
  );
}

/** A text that identifies the value. True and 1 are equal in Python, and get the same text unless `isTyped`. */
export function encode(value: Value, isTyped = false): string {
  spend(1);
  if (typeof value === 'string') return `${value.length}'${value}`;
  if (typeof value === 'bigint') return `x${digitsOf(value, 16)}`;
  if (typeof value === 'boolean' && !isTyped) return value ? '1' : '0';
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Sequence && value.type === 'tuple')
    return `(${encodeAll(value.items, isTyped).join()})`;
  if (value instanceof Table && value.type === 'frozenset')
    return `{${encodeAll(keysOf(value), isTyped).sort().join()}}`;
  throw unhashable(value);
}

function encodeAll(items: Value[], isTyped: boolean): string[] {
  return items.map((item) => {
    const text = encode(item, isTyped);
    allocate(text.length);
    return text;
  });
}

export function keyOf(value: Value): Key {
  if (typeof value === 'string') spendOnText(value.length);
  if (typeof value === 'boolean') return value ? 1 : 0;
  // An engine hashes only a bigint's lowest bits, so multiples of 2^64 would all collide.
  if (typeof value === 'bigint') return COMPOUND + encode(value);
  return typeof value === 'object' && value !== null ? COMPOUND + encode(value) : value;
}

export const lookUp = (table: Table, key: Value): Value | undefined =>
  table.entries.get(keyOf(key))?.[1];

/** As in Python, a key that is there already keeps its place. */
export function store(table: Table, key: Value, value: Value = null): void {
  const [entries, code] = [table.edit(), keyOf(key)];
  const entry = entries.get(code);
  if (entry) {
    entry[1] = value;
    return;
  }
  checkLength(entries.size + 1);
  allocate(96);
  entries.set(code, [key, value]);
}

export function keysOf({ entries }: Table): Value[] {
  spend(entries.size);
  return Array.from(entries.values(), ([key]) => key);
}

export function setOf(items: readonly Value[], type: Table['type'] = 'set'): Table {
  const set = new Table(type);
  for (const item of items) store(set, item);
  return set;
}

export function dictOf(entries: Iterable<Entry>): Table {
  const dict = new Table('dict');
  for (const [key, value] of entries) store(dict, key, value);
  return dict;
}

export function isSubset(a: Table, b: Table): boolean {
  spend(a.entries.size);
  for (const key of a.entries.keys()) if (!b.entries.has(key)) return false;
  return true;
}

const within = (a: Table, b: Table, isWanted: boolean): Value[] =>
  keysOf(a).filter((item) => b.entries.has(keyOf(item)) === isWanted);

/** The items of the set that each operator gives. */
export const SET_OPERATIONS = {
  '|': (a: Table, b: Table) => keysOf(a).concat(keysOf(b)),
  // Of 1 and True, CPython keeps the one in the smaller set.
  '&': (a: Table, b: Table) =>
    a.entries.size < b.entries.size ? within(a, b, true) : within(b, a, true),
  '-': (a: Table, b: Table) => within(a, b, false),
  '^': (a: Table, b: Table) => within(a, b, false).concat(within(b, a, false)),
};

export type SetOperator = keyof typeof SET_OPERATIONS;

/** `set |= other` and its like. */
export function updateSet(set: Table, operator: SetOperator, other: Table): void {
  const items = operator === '|' ? keysOf(other) : SET_OPERATIONS[operator](set, other);
  if (operator !== '|') set.edit().clear();
  for (const item of items) store(set, item);
}
