/** The methods of Python's lists, tuples and deques. */

import { Fault } from '../fault.ts';
import { spend } from '../values/budget.ts';
import { COLLECT } from '../values/collecting.ts';
import { areEqual, isIn } from '../values/comparisons.ts';
import { modulo } from '../values/integers.ts';
import { oneByOne } from '../values/iteration.ts';
import { extend, extendBy, withItems } from '../values/operators.ts';
import { showValue } from '../values/show.ts';
import { placeOf, startOf, stopOf } from '../values/subscripts.ts';
import { asInteger, kindOf, Sequence, type Range, type Run, type Value } from '../values/values.ts';
import type { METHODS } from '../vocabulary.ts';
import { asCount } from './math.ts';
import { sortedItems } from './sorting.ts';
import type { Methods } from './table.ts';

function index(self: Sequence, sought: Value, start: Value = 0, end: Value = null): number {
  const { items } = self;
  for (let at = startOf(start, items.length), to = stopOf(end, items.length); at < to; at++) {
    spend(1);
    if (areEqual(items[at], sought)) return at;
  }
  throw new Fault(
    `${showValue(sought)} is not in ${showValue(self)}. Test for that first, with “in”.`,
  );
}

function count(self: Sequence, sought: Value): number {
  spend(self.length);
  return self.items.filter((item) => areEqual(item, sought)).length;
}

/** For a change that moves the items along. */
function rearrange(self: Sequence, added = 0): Value[] {
  spend(self.length / 64);
  return self.edit(added);
}

function pop(self: Sequence, place: Value = -1): Value {
  if (self.length === 0)
    throw new Fault(
      `There is nothing to pop from ${kindOf(self)} that is empty. Test for that first.`,
    );
  if (place === -1) return self.edit().pop()!;
  return rearrange(self).splice(placeOf(self, self.length, place), 1)[0];
}

/** A method that changes its object gives None. */
export const changing =
  <Self>(change: (self: Self, ...args: Value[]) => unknown) =>
  (self: Self, first: Value, second: Value): null => {
    change(self, first, second);
    return null;
  };

export const TUPLE_METHODS: Methods<Sequence, typeof METHODS.tuple> = { count, index };

export const RANGE_METHODS: Methods<Range, typeof METHODS.range> = {
  count: (self, sought) => Number(isIn(sought, self)),
  index: (self, sought) => index(COLLECT.list(self), sought),
};

const LIST_AND_DEQUE_METHODS: Methods<Sequence, Omit<typeof METHODS.list, 'sort'>> = {
  ...TUPLE_METHODS,
  append: changing((self, item) => extend(self, [item])),
  clear: changing((self) => self.replaceItems([])),
  copy: (self) => withItems(self, self.items.slice()),
  extend: changing((self, source) => extendBy(self, source, 'extend')),
  insert: changing((self, place, item) => {
    if (self.length === self.capacity) throw new Fault('This deque is full. Pop an item first.');
    rearrange(self, 1).splice(startOf(place, self.length), 0, item);
  }),
  pop,
  remove: changing((self, item) => pop(self, index(self, item))),
  reverse: changing((self) => rearrange(self).reverse()),
};

export const LIST_METHODS: Methods<Sequence, typeof METHODS.list> = {
  ...LIST_AND_DEQUE_METHODS,
  sort: changing((self, key, reverse) => {
    // As in CPython, a key function finds the list empty.
    const unsorted = withItems(self, self.items);
    self.replaceItems([]);
    self.replaceItems(sortedItems(unsorted, key, reverse));
    self.type = 'list';
  }),
};

/** Those that give one result in any order, and so work on a list that was made from a set. */
export const UNORDERED_LIST_METHODS = [
  'append',
  'clear',
  'copy',
  'count',
  'extend',
  'remove',
  'sort',
];

function appendleft(self: Sequence, item: Value): void {
  const items = rearrange(self, 1);
  if (items.unshift(item) > (self.capacity ?? Infinity)) items.pop();
}

export const DEQUE_METHODS: Methods<Sequence, typeof METHODS.deque> = {
  ...LIST_AND_DEQUE_METHODS,
  appendleft: changing(appendleft),
  extendleft: changing((self, source) => {
    for (const item of oneByOne(source, 'extendleft')) appendleft(self, item);
  }),
  popleft: (self) => pop(self, 0),
  rotate: changing((self, places = 1) => {
    const items = rearrange(self);
    const cut = items.length - Number(modulo(asInteger(places, 'rotate'), items.length || 1));
    self.replaceItems(items.slice(cut).concat(items.slice(0, cut)));
  }),
};

export const deque: Run = (source = '', most = null) => {
  const made = new Sequence('deque', []);
  if (most !== null) made.capacity = Number(asCount(most, 'maxlen'));
  return extendBy(made, source, 'deque');
};
