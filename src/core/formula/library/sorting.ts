/** `sorted`, `min` and `max`. Given a set, they work unless two different items tie for a place. */

import { Fault } from '../fault.ts';
import { spend } from '../values/budget.ts';
import { runnerOf } from '../values/calling.ts';
import { areEqual, order } from '../values/comparisons.ts';
import { copyInAnyOrder, isUnordered, itemsInAnyOrder } from '../values/iteration.ts';
import { asInteger, restOf, type Run, type Value } from '../values/values.ts';
import { CycleList } from './cycle.ts';

const tieInSet = (): Fault =>
  new Fault(
    'Two items of this set have the same key, so the result depends on the set’s order, which Python leaves open. Put sorted( ) around the set.',
  );

function keysFor(items: readonly Value[], key: Value): readonly Value[] {
  if (key === null) return items;
  const run = runnerOf(key, 1);
  return items.map((item) => run(item));
}

export function sortedItems(source: Value, key: Value = null, reverse: Value = false): Value[] {
  const items = copyInAnyOrder(source, 'sorted');
  const keys = keysFor(items, key);
  const sign = asInteger(reverse, 'reverse') ? -1 : 1;
  spend(items.length * Math.log2(1 + items.length) * 0.25);
  if (key === null) return items.sort((a, b) => sign * order(a, b));
  const places = items.map((_, place) => place).sort((a, b) => sign * order(keys[a], keys[b]));
  const isTied = (a: number, b: number): boolean =>
    order(keys[a], keys[b]) === 0 && !areEqual(items[a], items[b]);
  if (isUnordered(source) && places.some((place, i) => i > 0 && isTied(places[i - 1], place)))
    throw tieInSet();
  return places.map((place) => items[place]);
}

/** As in Python, the first of equal items wins. */
function extremeOf(source: Value, items: readonly Value[], key: Value, sign: number): Value {
  const keys = keysFor(items, key);
  let best = 0;
  for (let i = 1; i < keys.length; i++) if (sign * order(keys[i], keys[best]) > 0) best = i;
  const isRival = (other: Value, i: number): boolean =>
    i !== best && order(other, keys[best]) === 0 && !areEqual(items[i], items[best]);
  if (key !== null && isUnordered(source) && keys.some(isRival)) throw tieInSet();
  return items[best];
}

export function extreme(name: 'min' | 'max'): Run {
  const sign = name === 'min' ? -1 : 1;
  return (first, more, key = null, fallback?: Value) => {
    const others = restOf(more);
    if (others.length > 0) {
      if (fallback === undefined) return extremeOf(null, [first, ...others], key, sign);
      throw new Fault(`${name} accepts default= only with a single list. Remove default=.`);
    }
    if (first instanceof CycleList && first.cycle && key === null)
      return name === 'min' ? first.cycle.least : first.cycle.greatest;
    const items = itemsInAnyOrder(first, name);
    if (items.length > 0) return extremeOf(first, key === null ? items : items.slice(), key, sign);
    if (fallback !== undefined) return fallback;
    throw new Fault(`${name} was given no items. Test for that first, or add default=0.`);
  };
}
