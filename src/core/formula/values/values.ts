/** A formula's values. No other JavaScript object can reach a formula. */

import { Fault } from '../fault.ts';
import { allocate, checkLength } from './budget.ts';
import { checkUnlocked, currentOwner } from './owner.ts';
import type { Signature } from './signature.ts';

/** A plain number below 2^53 in size, and a bigint from there on. */
export type Integer = number | bigint;

/** `null` is None. `undefined` is never a value: it stands for a missing argument, or the end of the items. */
export type Value =
  | Integer
  | boolean
  | string
  | null
  | Sequence
  | Table
  | DictView
  | Range
  | LazyItems
  | Callable
  | Module;

/** An unordered list was made from a set. Its items may be counted or sorted, but their order may not be used. */
export type SequenceType = 'list' | 'tuple' | 'deque' | 'unordered list';

export class Sequence {
  readonly owner = currentOwner();
  /** A deque's `maxlen`. */
  capacity: number | undefined = undefined;

  constructor(
    public type: SequenceType,
    protected held: Value[],
  ) {
    checkLength(held.length);
    allocate(64 + 8 * held.length);
  }

  get items(): Value[] {
    return this.held;
  }

  get length(): number {
    return this.held.length;
  }

  replaceItems(items: Value[]): void {
    this.edit(items.length - this.length);
    this.held = items;
  }

  /** The items, for a caller that will change them and make them `added` longer. */
  edit(added = 0): Value[] {
    checkUnlocked(this.owner);
    checkLength(this.items.length + added);
    allocate(8 * Math.max(0, added));
    return this.items;
  }
}

export const list = (items: Value[]): Sequence => new Sequence('list', items);
export const tuple = (items: Value[]): Sequence => new Sequence('tuple', items);

/** Equal values have the same key. See `keyOf`. */
export type Key = number | string | null;

export type Entry = [key: Value, value: Value];

/** A dict, or a set, which is a dict whose values are unused. */
export class Table {
  readonly owner = currentOwner();
  readonly entries = new Map<Key, Entry>();
  /** True for every set, and for a dict that was made from one. */
  isUnordered: boolean;

  constructor(readonly type: 'set' | 'frozenset' | 'dict') {
    allocate(256);
    this.isUnordered = type !== 'dict';
  }

  /** The entries, for a caller that will change them. */
  edit(): Map<Key, Entry> {
    checkUnlocked(this.owner);
    return this.entries;
  }
}

/** What a dict's `keys`, `values` and `items` give. It follows later changes to the dict. */
export class DictView {
  readonly type = 'view';

  constructor(
    readonly dict: Table,
    readonly part: 'keys' | 'values' | 'items',
  ) {
    allocate(64);
  }
}

export const rangeTooLarge = (): Fault =>
  new Fault('A range’s numbers may be up to 2**53. For larger ones, count in a while loop.');

/** Two of a range's numbers can be more than 2^53 apart, and their distance is then exact only as a bigint. */
const isExact = (distance: number): boolean => Math.abs(distance) < 2 ** 53;

function countSteps(start: number, stop: number, step: number): number {
  if (isExact(stop - start)) return Math.max(0, Math.ceil((stop - start) / step));
  const count = (BigInt(stop) - BigInt(start) - BigInt(Math.sign(step))) / BigInt(step) + 1n;
  return stop > start === step > 0 ? Number(count) : 0;
}

export class Range {
  readonly type = 'range';

  constructor(
    readonly start: number,
    stop: number,
    readonly step: number,
    readonly length = countSteps(start, stop, step),
  ) {
    allocate(64);
  }

  at(place: number): number {
    const distance = place * this.step;
    if (isExact(distance)) return this.start + distance;
    return Number(BigInt(this.start) + BigInt(place) * BigInt(this.step));
  }

  has(item: number): boolean {
    const place = countSteps(this.start, item, this.step);
    return place < this.length && this.at(place) === item;
  }
}

/** Gives the items one by one, and then undefined. */
export type Next = () => Value | undefined;

/**
 * A Python iterator, such as a generator. It makes each item when it is asked for, and can be read only once.
 * Its `next` must spend steps on each item.
 */
export class LazyItems {
  readonly type = 'iterator';
  readonly owner = currentOwner();
  /** Set once it draws on a set. */
  isUnordered = false;
  /** Whether it might draw on a set only later, as a generator with two `for` can. */
  mayTurnUnordered = false;
  hasReader = false;

  constructor(public next: Next) {
    allocate(128);
  }
}

/** Gets one argument for each parameter of its signature. An optional one that was left out is undefined. */
export type Run = (...args: Value[]) => Value;

/** The arguments that went to a `*` parameter. */
export const restOf = (rest: Value): Value[] => (rest as Sequence).items;

export class Callable {
  readonly type = 'function';

  constructor(
    readonly signature: Signature,
    readonly run: Run,
  ) {}
}

export class Module {
  readonly type = 'module';

  constructor(readonly name: string) {}
}

const KINDS = {
  int: 'a number',
  str: 'a string',
  None: 'None',
  list: 'a list',
  'unordered list': 'a list made from a set',
  tuple: 'a tuple',
  deque: 'a deque',
  set: 'a set',
  frozenset: 'a frozenset',
  dict: 'a dict',
  view: 'a view of a dict',
  range: 'a range',
  iterator: 'an iterator',
  function: 'a function',
  module: 'a module',
};

export type TypeName = keyof typeof KINDS;

/** As in Python, True and False are also the numbers 1 and 0. */
export function typeOf(value: Value): TypeName {
  if (typeof value === 'string') return 'str';
  if (typeof value !== 'object') return 'int';
  return value === null ? 'None' : value.type;
}

/** For messages: "a list". */
export function kindOf(value: Value): string {
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  return KINDS[typeOf(value)];
}

/** Undefined for a value that has no length. */
export function lengthOf(value: Value): number | undefined {
  if (typeof value === 'string' || value instanceof Sequence || value instanceof Range)
    return value.length;
  if (value instanceof Table) return value.entries.size;
  return value instanceof DictView ? value.dict.entries.size : undefined;
}

export function isTrue(value: Value): boolean {
  if (typeof value === 'boolean') return value;
  return typeof value === 'object' && value !== null ? lengthOf(value) !== 0 : Boolean(value);
}

export const isNumeric = (value: Value): value is Integer | boolean =>
  typeof value === 'number' || typeof value === 'boolean' || typeof value === 'bigint';

export const isSet = (value: Value): value is Table & { type: 'set' | 'frozenset' } =>
  value instanceof Table && value.type !== 'dict';

export const isDict = (value: Value): value is Table & { type: 'dict' } =>
  value instanceof Table && value.type === 'dict';

export const SET_ORDER =
  'The result could depend on the order of a set’s items, which Python leaves open. Put sorted( ) around the set.';

const ADVICE_BY_TYPE: Partial<Record<TypeName, string>> = {
  iterator: ' Put list( ) around it.',
  view: ' Put list( ) around it.',
  set: ' Put sorted( ) around it.',
  function: ' Call the function, with its arguments in brackets.',
  None: ' A function gives None if it ends without a return, and so do methods such as append and sort.',
};

/** `subject` begins the message, as in "An index". `wanted` is what it needs, as in "a number". */
export function wrongKind(subject: string, wanted: string, value: Value): Fault {
  const advice =
    typeof value === 'string' && wanted === 'a number'
      ? ' For a word of bits, int(x, 2) gives its value.'
      : (ADVICE_BY_TYPE[typeOf(value)] ?? '');
  return new Fault(`${subject} needs ${wanted}, not ${kindOf(value)}.${advice}`);
}

export function asInteger(value: Value, subject: string): Integer {
  if (typeof value === 'number' || typeof value === 'bigint') return value;
  if (typeof value === 'boolean') return value ? 1 : 0;
  throw wrongKind(subject, 'a number', value);
}

/** For a place or a length. A huge number is rounded, which is harmless because it is past every limit. */
export function asNumber(value: Value, subject: string): number {
  if (typeof value === 'number') return value;
  return Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, Number(asInteger(value, subject))));
}

export function asString(value: Value, subject: string): string {
  if (typeof value === 'string') return value;
  throw wrongKind(subject, "a string such as '01'", value);
}
