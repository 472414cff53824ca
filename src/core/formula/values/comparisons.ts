/** Python's comparisons. */

import { MAX_FORMULA_DEPTH } from '../../limits.ts';
import { Fault } from '../fault.ts';
import { spend, spendOnText } from './budget.ts';
import { checkOrdered, itemsInAnyOrder, iterateInAnyOrder } from './iteration.ts';
import { isSubset, keyOf, setOf } from './tables.ts';
import {
  asString,
  DictView,
  isDict,
  isNumeric,
  isSet,
  kindOf,
  Range,
  Sequence,
  Table,
  type Value,
} from './values.ts';

/** A dict's keys and items behave as sets in comparisons and with `| & - ^`. */
export function asSetIfLike(value: Value): Table | undefined {
  if (isSet(value)) return value;
  if (value instanceof DictView && value.part !== 'values')
    return setOf(itemsInAnyOrder(value, 'A set'));
  return undefined;
}

function checkDepth(depth: number): void {
  if (depth > MAX_FORMULA_DEPTH)
    throw new Fault(
      `These lists are nested more than ${MAX_FORMULA_DEPTH} deep. Use flatter ones.`,
    );
}

/** Where two lists first differ, or the length of the shorter. */
function firstDifference(a: Value[], b: Value[], depth: number): number {
  checkDepth(depth);
  const length = Math.min(a.length, b.length);
  let place = 0;
  for (; place < length; place++) {
    const item = a[place];
    const isSameNumber = typeof item === 'number' && item === b[place];
    if (!isSameNumber && !areEqual(item, b[place], depth + 1)) break;
  }
  spend(1 + place / 8);
  return place;
}

function areEqualDicts(a: Table, b: Table, depth: number): boolean {
  checkDepth(depth);
  spend(a.entries.size);
  for (const [key, [, value]] of a.entries) {
    const other = b.entries.get(key);
    if (!other || !areEqual(value, other[1], depth + 1)) return false;
  }
  return a.entries.size === b.entries.size;
}

function areEqualSequences(a: Sequence, b: Sequence, depth: number): boolean {
  if (a.items.length !== b.items.length) return false;
  checkOrdered(a);
  checkOrdered(b);
  return a.type === b.type && firstDifference(a.items, b.items, depth) === a.items.length;
}

const areEqualRanges = (a: Range, b: Range): boolean =>
  a.length === b.length &&
  [0, 1].every((place) => place >= a.length || a.at(place) === b.at(place));

function areEqualObjects(a: Value, b: Value, depth: number): boolean {
  if (a instanceof Sequence) return b instanceof Sequence && areEqualSequences(a, b, depth);
  if (a instanceof Range) return b instanceof Range && areEqualRanges(a, b);
  if (isDict(a)) return isDict(b) && areEqualDicts(a, b, depth);
  const [left, right] = [asSetIfLike(a), asSetIfLike(b)];
  if (!left || !right) return false;
  return left.entries.size === right.entries.size && isSubset(left, right);
}

/** Below this length, comparing two strings costs less than counting the steps would. */
const SHORT_TEXT = 64;

export function areEqual(a: Value, b: Value, depth = 0): boolean {
  if (typeof a === 'string') {
    if (a.length > SHORT_TEXT) spendOnText(a.length);
    return a === b;
  }
  if (a === b) return true;
  if (typeof a === 'object') return areEqualObjects(a, b, depth);
  return typeof a !== typeof b && isNumeric(b) && a <= b && a >= b;
}

/** Engines compare slices of strings slowly, and most words differ early, so a short loop is faster than `<`. */
function orderOfTexts(a: string, b: string): number {
  const length = Math.min(a.length, b.length);
  if (length > SHORT_TEXT) {
    spendOnText(length);
    return a < b ? -1 : Number(a !== b);
  }
  for (let i = 0; i < length; i++) {
    const difference = a.charCodeAt(i) - b.charCodeAt(i);
    if (difference !== 0) return difference;
  }
  return a.length - b.length;
}

function orderOfOthers(a: Value, b: Value, depth: number): number {
  if (isNumeric(a) && isNumeric(b)) return a < b ? -1 : Number(a > b);
  checkOrdered(a instanceof Sequence ? a : null);
  checkOrdered(b instanceof Sequence ? b : null);
  if (!(a instanceof Sequence && b instanceof Sequence && a.type === b.type))
    throw new Fault(
      `Python cannot say which is less, ${kindOf(a)} or ${kindOf(b)}. Compare two numbers, two strings, two lists or two tuples.`,
    );
  const place = firstDifference(a.items, b.items, depth);
  return place < a.items.length && place < b.items.length
    ? order(a.items[place], b.items[place], depth + 1)
    : a.items.length - b.items.length;
}

/** Negative if a is less than b, positive if it is greater, and otherwise 0. */
export function order(a: Value, b: Value, depth = 0): number {
  if (typeof a === 'string' && typeof b === 'string') return orderOfTexts(a, b);
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  return orderOfOthers(a, b, depth);
}

/** `order` for `< <= > >=`, which also compare sets. It gives NaN for two sets of which neither holds the other. */
export function partialOrder(a: Value, b: Value): number {
  if (typeof a !== 'object' || a instanceof Sequence) return order(a, b);
  const [left, right] = [asSetIfLike(a), asSetIfLike(b)];
  if (!left || !right) return order(a, b);
  const difference = left.entries.size - right.entries.size;
  return (difference < 0 ? isSubset(left, right) : isSubset(right, left)) ? difference : NaN;
}

/** Charges steps for a substring search, which at worst compares `part` at every place in `text`. */
export function spendOnSearch(text: string, part: string): void {
  spendOnText(text.length * (1 + part.length / 64));
}

export function isIn(sought: Value, within: Value): boolean {
  if (typeof within === 'string') {
    const part = asString(sought, 'A search in a string');
    spendOnSearch(within, part);
    return within.includes(part);
  }
  if (within instanceof Table) return within.entries.has(keyOf(sought));
  if (within instanceof DictView && within.part === 'keys') return isIn(sought, within.dict);
  if (within instanceof Range && typeof sought === 'number') return within.has(sought);
  const next = iterateInAnyOrder(within, 'The right side of “in”');
  for (let item = next(); item !== undefined; item = next())
    if (areEqual(item, sought)) return true;
  return false;
}
