/** The methods of Python's sets and dicts. */

import { Fault } from '../fault.ts';
import { spend } from '../values/budget.ts';
import { COLLECT, updateDict } from '../values/collecting.ts';
import { checkOrdered, oneByOneInAnyOrder } from '../values/iteration.ts';
import { deleteItem, missingKey } from '../values/subscripts.ts';
import {
  isSubset,
  keyOf,
  keysOf,
  lookUp,
  SET_OPERATIONS,
  setOf,
  store,
  updateSet,
  type SetOperator,
} from '../values/tables.ts';
import {
  DictView,
  isSet,
  kindOf,
  restOf,
  tuple,
  type Run,
  type Table,
  type Value,
} from '../values/values.ts';
import type { METHODS } from '../vocabulary.ts';
import { transform } from './item-functions.ts';
import { changing } from './list-methods.ts';
import type { Methods } from './table.ts';

const copySet = (self: Table): Table => setOf(keysOf(self), self.type);

/** Unlike the operators, the methods take any items, and not only sets. */
function combine(self: Table, operator: SetOperator, others: Value[]): Table {
  for (const other of others) updateSet(self, operator, COLLECT.set(other));
  return self;
}

/** Like `intersect`, it reads no more of an iterator than Python does. */
function hasAny(self: Table, source: Value, isWithin: boolean): boolean {
  for (const item of oneByOneInAnyOrder(source, 'Comparing with a set'))
    if (self.entries.has(keyOf(item)) === isWithin) return true;
  return false;
}

function intersect(self: Table, source: Value): Table {
  if (isSet(source)) return setOf(SET_OPERATIONS['&'](self, source), self.type);
  const common = setOf([], self.type);
  for (const item of oneByOneInAnyOrder(source, 'intersection')) {
    if (!self.entries.has(keyOf(item))) continue;
    store(common, item);
    if (common.entries.size === self.entries.size) break;
  }
  return common;
}

const intersection = (self: Table, others: Value): Table =>
  restOf(others).reduce(intersect, copySet(self));

const forEachItem = (change: (self: Table, item: Value) => unknown): typeof clear =>
  changing((self: Table, others) => {
    for (const other of restOf(others))
      for (const item of oneByOneInAnyOrder(other, 'Updating a set')) change(self, item);
  });

function popLast(self: Table): [key: Value, value: Value] {
  checkOrdered(self);
  spend(self.entries.size);
  const last = [...self.entries.values()].at(-1);
  if (!last)
    throw new Fault(
      `There is nothing to pop from ${kindOf(self)} that is empty. Test for that first.`,
    );
  self.edit().delete(keyOf(last[0]));
  return last;
}

const clear = changing((self: Table) => self.edit().clear());

export const FROZENSET_METHODS: Methods<Table, typeof METHODS.frozenset> = {
  copy: copySet,
  difference: (self, others) => combine(copySet(self), '-', restOf(others)),
  intersection,
  isdisjoint: (self, other) => !hasAny(self, other, true),
  issubset: (self, other) => isSubset(self, COLLECT.set(other)),
  issuperset: (self, other) => !hasAny(self, other, false),
  symmetric_difference: (self, other) => combine(copySet(self), '^', [other]),
  union: (self, others) => combine(copySet(self), '|', restOf(others)),
};

export const SET_METHODS: Methods<Table, typeof METHODS.set> = {
  ...FROZENSET_METHODS,
  add: changing((self, item) => store(self, item)),
  clear,
  difference_update: forEachItem((self, item) => self.edit().delete(keyOf(item))),
  discard: changing((self, item) => self.edit().delete(keyOf(item))),
  intersection_update: changing((self, others) => updateSet(self, '&', intersection(self, others))),
  pop: (self) => popLast(self)[0],
  remove: changing((self, item) => {
    if (!self.edit().delete(keyOf(item))) throw missingKey(item);
  }),
  symmetric_difference_update: changing((self, other) => combine(self, '^', [other])),
  update: forEachItem(store),
};

export const DICT_METHODS: Methods<Table, typeof METHODS.dict> = {
  clear,
  copy: COLLECT.dict,
  get(self, key, fallback = null) {
    const value = lookUp(self, key);
    return value === undefined ? fallback : value;
  },
  items: (self) => new DictView(self, 'items'),
  keys: (self) => new DictView(self, 'keys'),
  pop(self, key, fallback?: Value) {
    const value = lookUp(self, key);
    if (value === undefined && fallback !== undefined) return fallback;
    deleteItem(self, key);
    return value!;
  },
  popitem: (self) => tuple(popLast(self)),
  setdefault(self, key, fallback = null) {
    const value = lookUp(self, key);
    if (value !== undefined) return value;
    store(self, key, fallback);
    return fallback;
  },
  update: changing((self, other = '', named) => updateDict(updateDict(self, other), named)),
  values: (self) => new DictView(self, 'values'),
};

export const fromkeys: Run = (keys, value = null) =>
  COLLECT.dict(transform(keys, 'fromkeys', (key) => tuple([key, value])));
