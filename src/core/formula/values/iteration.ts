/**
 * Goes through a value's items. CPython's order of a set differs from run to run, so a formula may not depend on it:
 * `iterate` and `itemsOf` refuse a set, and only what gives one result in any order uses the `InAnyOrder` forms.
 */

import { Fault } from '../fault.ts';
import { allocate, checkLength, spend } from './budget.ts';
import { checkUnlocked, lockDuring } from './owner.ts';
import {
  DictView,
  LazyItems,
  Range,
  Sequence,
  SET_ORDER,
  Table,
  tuple,
  wrongKind,
  type Entry,
  type Next,
  type Value,
} from './values.ts';

/** An iterator may meet a set only once it runs, so ask after reading it. */
export function isUnordered(value: Value): boolean {
  if (typeof value !== 'object') return false;
  if (value instanceof Sequence) return value.type === 'unordered list';
  if (value instanceof Range) return false;
  if (value instanceof LazyItems) return value.isUnordered;
  const table = value instanceof DictView ? value.dict : value;
  return table instanceof Table && table.isUnordered && table.entries.size > 1;
}

export const mayTurnUnordered = (value: Value): boolean =>
  value instanceof LazyItems && value.mayTurnUnordered;

export function checkOrdered(value: Value): void {
  if (isUnordered(value)) throw new Fault(SET_ORDER);
}

/** Runs the code for one item of a set. Any change that it made to other values would record the set's order. */
export const withoutEffects = <Result>(work: () => Result): Result => lockDuring(SET_ORDER, work);

const PARTS: Record<DictView['part'], (entry: Entry) => Value> = {
  keys: ([key]) => key,
  values: ([, value]) => value,
  items: ([key, value]) => tuple([key, value]),
};

function iterateTable({ entries }: Table, part: DictView['part']): Next {
  const [source, { size }, pick] = [entries.values(), entries, PARTS[part]];
  return () => {
    spend(1);
    if (entries.size !== size)
      throw new Fault(
        'The set or dict changed size while a loop went through it. Loop over a copy, as in: for x in sorted(s)',
      );
    const entry = source.next().value;
    return entry && pick(entry);
  };
}

function iterateSequence(sequence: Sequence): Next {
  let place = 0;
  return () => {
    spend(1);
    if (place < sequence.items.length) return sequence.items[place++];
    // Once it has ended it stays so, even if the list grows.
    place = 2 ** 29;
    return undefined;
  };
}

function iterateText(text: string): Next {
  let place = 0;
  return () => {
    spend(1);
    return place < text.length ? text.charAt(place++) : undefined;
  };
}

function iterateRange(range: Range): Next {
  let place = 0;
  return () => {
    spend(1);
    return place < range.length ? range.at(place++) : undefined;
  };
}

function startReading(items: LazyItems): Next {
  checkUnlocked(items.owner);
  // Which of a set's items one reader leaves for the next depends on their order.
  if (items.isUnordered && items.hasReader) throw new Fault(SET_ORDER);
  items.hasReader = true;
  return items.next;
}

/** `subject` begins the message for a value that has no items, as in "A for loop". */
export function iterateInAnyOrder(value: Value, subject: string): Next {
  if (typeof value === 'string') return iterateText(value);
  if (value instanceof Sequence) return iterateSequence(value);
  if (value instanceof Range) return iterateRange(value);
  if (value instanceof LazyItems) return startReading(value);
  if (value instanceof Table) return iterateTable(value, 'keys');
  if (value instanceof DictView) return iterateTable(value.dict, value.part);
  throw wrongKind(subject, 'items, such as a string, a list or range(n)', value);
}

export function iterate(value: Value, subject: string): Next {
  checkOrdered(value);
  const next = iterateInAnyOrder(value, subject);
  if (!mayTurnUnordered(value)) return next;
  return () => {
    const item = next();
    checkOrdered(value);
    return item;
  };
}

function drain(next: Next): Value[] {
  const items: Value[] = [];
  for (let item = next(); item !== undefined; item = next()) checkLength(items.push(item));
  return items;
}

/** All the items. The result may be the list's own array, so copy it before changing or keeping it. */
export function itemsInAnyOrder(value: Value, subject: string): readonly Value[] {
  if (!(value instanceof Sequence)) return drain(iterateInAnyOrder(value, subject));
  spend(value.items.length);
  return value.items;
}

/** All the items, in an array that the caller may keep. */
export function copyInAnyOrder(value: Value, subject: string): Value[] {
  const items = itemsInAnyOrder(value, subject);
  return value instanceof Sequence ? items.slice() : (items as Value[]);
}

export function itemsOf(value: Value, subject: string): readonly Value[] {
  const items = itemsInAnyOrder(value, subject);
  if (items.length > 1) checkOrdered(value);
  return items;
}

/** For a `for … of` over a value's items. */
export function* each(next: Next): Generator<Value> {
  for (let item = next(); item !== undefined; item = next()) yield item;
}

/** An iterator makes each item only once the last is used. So `a.extend(a[-1] + 1 for _ in b)` sees `a` grow. */
export const oneByOne = (value: Value, subject: string): Iterable<Value> =>
  value instanceof LazyItems ? each(iterate(value, subject)) : itemsOf(value, subject).slice();

export const oneByOneInAnyOrder = (value: Value, subject: string): Iterable<Value> =>
  value instanceof LazyItems
    ? each(iterateInAnyOrder(value, subject))
    : copyInAnyOrder(value, subject);

export const readsItself = (): Fault =>
  new Fault('This generator reads itself. Use a list in its place.');

export function lazily(source: Iterator<Value, void>): LazyItems {
  allocate(256);
  let isRunning = false;
  return new LazyItems(() => {
    if (isRunning) throw readsItself();
    spend(1);
    isRunning = true;
    const { value } = source.next();
    isRunning = false;
    return value as Value | undefined;
  });
}
