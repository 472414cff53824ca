/** `sorted`, `min` and `max`. Given a set, they work unless two different items tie for a place. */

import { Fault } from '../fault.ts';
import { spend } from '../values/budget.ts';
import { runnerOf } from '../values/calling.ts';
import { areEqual, order } from '../values/comparisons.ts';
import {
  copyInAnyOrder,
  isUnordered,
  itemsInAnyOrder,
  oneByOneInAnyOrder,
  withoutEffects,
} from '../values/iteration.ts';
import { asInteger, restOf, tuple, type Run, type Value } from '../values/values.ts';
import { CycleList } from './cycle.ts';

const tieInSet = (): Fault =>
  new Fault(
    'Two items of this set have the same key, and Python does not say which comes first. Sort the set first, as in min(sorted(s), key=f).',
  );

function keyFunction(source: Value, key: Value): (item: Value) => Value {
  const run = runnerOf(key, 1);
  return (item) => (isUnordered(source) ? withoutEffects(() => run(item)) : run(item));
}

export function sortedItems(source: Value, key: Value = null, reverse: Value = false): Value[] {
  const items = copyInAnyOrder(source, 'sorted');
  const sign = asInteger(reverse, 'reverse') ? -1 : 1;
  spend(items.length * Math.log2(1 + items.length) * 0.25);
  if (key === null) return items.sort((a, b) => sign * order(a, b));
  const keys = items.map(keyFunction(source, key));
  const places = items.map((_, place) => place).sort((a, b) => sign * order(keys[a], keys[b]));
  const isTied = (a: number, b: number): boolean =>
    order(keys[a], keys[b]) === 0 && !areEqual(items[a], items[b]);
  if (isUnordered(source) && places.some((place, i) => i > 0 && isTied(places[i - 1], place)))
    throw tieInSet();
  return places.map((place) => items[place]);
}

/** As in Python, the first of equal items wins. */
function extremeOf(items: readonly Value[], sign: number): Value | undefined {
  let best = items[0];
  for (let i = 1; i < items.length; i++) if (sign * order(items[i], best) > 0) best = items[i];
  return best;
}

/** Each key is found before the next item is read, which matters for the groups of `groupby`. */
function extremeBy(source: Value, key: Value, sign: number, name: string): Value | undefined {
  const keyOf = keyFunction(source, key);
  let best: Value | undefined;
  let [bestKey, isTied] = [null as Value, false];
  for (const item of oneByOneInAnyOrder(source, name)) {
    const itemKey = keyOf(item);
    const lead = best === undefined ? 1 : sign * order(itemKey, bestKey);
    if (lead > 0) [best, bestKey, isTied] = [item, itemKey, false];
    else if (lead === 0 && isUnordered(source)) isTied ||= !areEqual(item, best!);
  }
  if (isTied) throw tieInSet();
  return best;
}

export function extreme(name: 'min' | 'max'): Run {
  const sign = name === 'min' ? -1 : 1;
  return (first, more, key = null, fallback?: Value) => {
    const others = restOf(more);
    if (others.length > 0) {
      if (fallback !== undefined)
        throw new Fault(`${name} accepts default= only with a single list. Remove default=.`);
      const items = [first, ...others];
      return key === null ? extremeOf(items, sign)! : extremeBy(tuple(items), key, sign, name)!;
    }
    if (first instanceof CycleList && first.cycle && key === null)
      return name === 'min' ? first.cycle.least : first.cycle.greatest;
    const best =
      key === null
        ? extremeOf(itemsInAnyOrder(first, name), sign)
        : extremeBy(first, key, sign, name);
    if (best !== undefined) return best;
    if (fallback !== undefined) return fallback;
    throw new Fault(`${name} was given no items. Test for that first, or add default=0.`);
  };
}
