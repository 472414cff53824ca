/** Python's built-in functions on collections and iterators. */

import { Fault } from '../fault.ts';
import { spend } from '../values/budget.ts';
import { runnerOf } from '../values/calling.ts';
import { COLLECT, updateDict } from '../values/collecting.ts';
import { plus } from '../values/integers.ts';
import {
  checkOrdered,
  isUnordered,
  itemsInAnyOrder,
  iterate,
  iterateInAnyOrder,
  mayTurnUnordered,
  withoutEffects,
} from '../values/iteration.ts';
import { add } from '../values/operators.ts';
import { setOf } from '../values/tables.ts';
import { itemAt } from '../values/subscripts.ts';
import {
  asInteger,
  DictView,
  isDict,
  isNumeric,
  isTrue,
  LazyItems,
  lengthOf,
  list,
  Range,
  rangeTooLarge,
  restOf,
  Sequence,
  tuple,
  wrongKind,
  type Next,
  type Value,
} from '../values/values.ts';
import type { ITEM_FUNCTIONS } from '../vocabulary.ts';
import { extreme, sortedItems } from './sorting.ts';
import type { Functions } from './table.ts';

/** Whether any item's truth value is `truth`. It stops at the first, leaving the rest of a generator unread. */
function hasItem(items: Value, truth: boolean, name: string): boolean {
  const next = iterateInAnyOrder(items, name);
  for (let item = next(); item !== undefined; item = next())
    if (isTrue(item) === truth) return true;
  return false;
}

/** An iterator of what `convert` gives for each item, leaving out those for which it gives undefined. */
export function transform(
  source: Value,
  name: string,
  convert: (item: Value) => Value | undefined,
): LazyItems {
  const next = iterateInAnyOrder(source, name);
  const convertInSet = (item: Value): Value | undefined => withoutEffects(() => convert(item));
  const result: LazyItems = new LazyItems(() => {
    for (let item = next(); item !== undefined; item = next()) {
      spend(0.5);
      if (result.mayTurnUnordered) result.isUnordered ||= isUnordered(source);
      const converted = result.isUnordered ? convertInSet(item) : convert(item);
      if (converted !== undefined) return converted;
    }
    return undefined;
  });
  result.isUnordered = isUnordered(source);
  result.mayTurnUnordered = mayTurnUnordered(source);
  return result;
}

/** `filter` keeps the items whose test gives true, and `filterfalse` the others. */
export function filterItems(test: Value, source: Value, wanted: boolean): LazyItems {
  const run = test === null ? (item: Value) => item : runnerOf(test, 1);
  return transform(source, 'filter', (item) => (isTrue(run(item)) === wanted ? item : undefined));
}

function zipped(sources: Value[], isStrict: boolean): Next {
  const nexts = sources.map((source) => iterate(source, 'zip'));
  const [first, second] = nexts;
  // Pairs are the usual case, and an engine makes an array of a fixed size much faster.
  if (nexts.length === 2 && !isStrict)
    return () => {
      const a = first();
      const b = a === undefined ? undefined : second();
      return b === undefined ? undefined : tuple([a!, b]);
    };
  return () => {
    const row = new Array<Value>(nexts.length);
    for (let i = 0; i < nexts.length; i++) {
      const item = nexts[i]();
      if (item !== undefined) row[i] = item;
      else if (isStrict && (i > 0 || nexts.some((next) => next() !== undefined)))
        throw new Fault(
          'The arguments of zip differ in length. Make them equal, or remove strict=.',
        );
      else return undefined;
    }
    return nexts.length > 0 ? tuple(row) : undefined;
  };
}

function asRangeBound(value: Value): number {
  const bound = asInteger(value, 'range');
  if (bound > 2 ** 53 || bound < -(2 ** 53)) throw rangeTooLarge();
  return Number(bound);
}

function reversed(source: Value): LazyItems {
  checkOrdered(source);
  const isKeyed = isDict(source) || source instanceof DictView;
  const of = isKeyed ? COLLECT.list(source) : source;
  if (!(typeof of === 'string' || of instanceof Sequence || of instanceof Range))
    throw wrongKind('reversed', 'a string, a list or a range', of);
  let place = of.length;
  return new LazyItems(() => {
    spend(1);
    if (place > of.length) place = 0;
    return place > 0 ? itemAt(of, --place) : undefined;
  });
}

export const ON_ITEMS: Functions<typeof ITEM_FUNCTIONS> = {
  all: (items) => !hasItem(items, false, 'all'),
  any: (items) => hasItem(items, true, 'any'),
  dict: (source = '', named) => updateDict(COLLECT.dict(source), named),
  enumerate(source, start = 0) {
    const next = iterate(source, 'enumerate');
    let count = plus(asInteger(start, 'The start of enumerate'), -1);
    return new LazyItems(() => {
      const item = next();
      return item === undefined ? item : tuple([(count = plus(count, 1)), item]);
    });
  },
  filter: (test, source) => filterItems(test, source, true),
  frozenset: (source = '') => setOf(itemsInAnyOrder(source, 'frozenset'), 'frozenset'),
  iter: (source) =>
    source instanceof LazyItems ? source : transform(source, 'iter', (item) => item),
  len(value) {
    const length = lengthOf(value);
    if (length === undefined) throw wrongKind('len', 'a string or a list', value);
    return length;
  },
  list: (source = '') => COLLECT.list(source),
  map(callee, source, more) {
    const others = restOf(more);
    const run = runnerOf(callee, 1 + others.length);
    if (others.length === 0) return transform(source, 'map', run);
    const rows = new LazyItems(zipped([source, ...others], false));
    return transform(rows, 'map', (row) => run(...restOf(row)));
  },
  max: extreme('max'),
  min: extreme('min'),
  next(items, fallback?: Value) {
    if (!(items instanceof LazyItems))
      throw wrongKind('next', 'an iterator, such as iter(x) or a generator', items);
    const item = iterate(items, 'next')();
    if (item !== undefined) return item;
    if (fallback !== undefined) return fallback;
    throw new Fault('next found no item. Give it a default, as in next(items, None).');
  },
  range(start, stop?: Value, stride: Value = 1) {
    const step = asRangeBound(stride);
    if (step === 0) throw new Fault('A range cannot have a step of 0. Leave it out, or use −1.');
    const range =
      stop === undefined
        ? new Range(0, asRangeBound(start), 1)
        : new Range(asRangeBound(start), asRangeBound(stop), step);
    if (range.length >= 2 ** 53) throw rangeTooLarge();
    return range;
  },
  reversed,
  set: (source = '') => COLLECT.set(source),
  sorted: (source, key, reverse) => list(sortedItems(source, key, reverse)),
  sum(source, start = 0) {
    if (typeof start === 'string') throw new Fault("sum cannot add strings. Use ''.join(items).");
    const areNumbers = isNumeric(start);
    const next = (areNumbers ? iterateInAnyOrder : iterate)(source, 'sum');
    let total: Value = start;
    for (let item = next(); item !== undefined; item = next())
      total = add(total, areNumbers ? asInteger(item, 'sum') : item);
    return total;
  },
  tuple: (source = '') => COLLECT.tuple(source),
  zip: (sources, strict = false) => new LazyItems(zipped(restOf(sources), isTrue(strict))),
};
