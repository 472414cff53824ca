/** Makes a list, a tuple, a set or a dict of a value's items. */

import { Fault } from '../fault.ts';
import { areEqual } from './comparisons.ts';
import {
  copyInAnyOrder,
  isUnordered,
  itemsInAnyOrder,
  itemsOf,
  oneByOneInAnyOrder,
} from './iteration.ts';
import { lookUp, setOf, store } from './tables.ts';
import { DictView, isDict, Sequence, SET_ORDER, Table, tuple, type Value } from './values.ts';

function toList(source: Value): Sequence {
  const items = copyInAnyOrder(source, 'list');
  return new Sequence(items.length > 1 && isUnordered(source) ? 'unordered list' : 'list', items);
}

/** `source` is a dict, or has pairs of a key and a value. */
export function updateDict(dict: Table, source: Value): Table {
  const pairs = isDict(source) ? new DictView(source, 'items') : source;
  let [count, isShuffled] = [0, false];
  for (const pair of oneByOneInAnyOrder(pairs, 'dict')) {
    isShuffled = ++count > 1 && isUnordered(source);
    const [key, value, extra] = itemsOf(pair, 'Each item for a dict');
    if (value === undefined || extra !== undefined)
      throw new Fault('Each item for a dict must be a pair: (key, value).');
    // The last value for a key wins, and for a set it is unspecified which is the last.
    const earlier = isShuffled && !isDict(source) ? lookUp(dict, key) : undefined;
    if (earlier !== undefined && !areEqual(earlier, value)) throw new Fault(SET_ORDER);
    store(dict, key, value);
  }
  dict.isUnordered ||= isShuffled;
  return dict;
}

export const COLLECT = {
  list: toList,
  tuple: (source: Value) => tuple(itemsOf(source, 'tuple').slice()),
  set: (source: Value) => setOf(itemsInAnyOrder(source, 'set')),
  dict: (source: Value) => updateDict(new Table('dict'), source),
};
