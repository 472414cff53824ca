/** Python's `itertools`. As there, each function reads no more of its source than it has been asked for. */

import { Fault } from '../fault.ts';
import { allocate, checkLength, spend } from '../values/budget.ts';
import { callValue, runnerOf } from '../values/calling.ts';
import { areEqual } from '../values/comparisons.ts';
import { plus } from '../values/integers.ts';
import { each, itemsOf, iterate, lazily } from '../values/iteration.ts';
import { add } from '../values/operators.ts';
import {
  asInteger,
  asNumber,
  isTrue,
  LazyItems,
  restOf,
  tuple,
  type Next,
  type Run,
  type Value,
} from '../values/values.ts';
import type { MODULES } from '../vocabulary.ts';
import { combinations, multisets, permutations, product } from './combinatorics.ts';
import { filterItems, transform } from './item-functions.ts';
import { asCount } from './math.ts';
import type { Functions } from './table.ts';

/** Makes a formula's function of a JavaScript generator. */
const generating =
  (generate: (...args: Value[]) => Generator<Value, void>): Run =>
  (...args) =>
    lazily(generate(...args));

const eachOf = (source: Value, name: string): Iterable<Value> => each(iterate(source, name));

export const chain = generating(function* (sources) {
  for (const source of eachOf(sources, 'chain')) yield* eachOf(source, 'chain');
});

/** Each group is an iterator that shares the source, and ends when the next group is asked for. */
const groupby: Run = (source, key = null) => {
  const next = iterate(source, 'groupby');
  const run = key === null ? undefined : runnerOf(key, 1);
  let item: Value | undefined;
  let itemKey: Value = null;
  let groupKey: Value | undefined;
  let groups = 0;
  function hasItem(): boolean {
    if (item === undefined && (item = next()) !== undefined) itemKey = run ? run(item) : item;
    return item !== undefined;
  }
  function takeFromGroup(): Value | undefined {
    spend(0.5);
    if (!hasItem() || !areEqual(groupKey!, itemKey)) return undefined;
    const taken = item;
    item = undefined;
    return taken;
  }
  return new LazyItems(() => {
    const group = ++groups;
    while (groupKey !== undefined && takeFromGroup() !== undefined);
    if (!hasItem()) return undefined;
    groupKey = itemKey;
    return tuple([itemKey, new LazyItems(() => (group === groups ? takeFromGroup() : undefined))]);
  });
};

/** Reads the source once, and lets any number of readers go through what it gave. */
function replaying(source: Value, name: string): () => Next {
  const [next, seen] = [iterate(source, name), [] as Value[]];
  return () => {
    let place = 0;
    return () => {
      spend(1);
      if (place === seen.length) {
        const item = next();
        if (item === undefined) return undefined;
        allocate(8);
        checkLength(seen.push(item));
      }
      return seen[place++];
    };
  };
}

const islice = generating(function* (source, first, second?: Value, stride: Value = null) {
  const bounds = second === undefined ? [0, first, 1] : [first ?? 0, second, stride ?? 1];
  const [start, stop, step] = bounds.map((bound) =>
    bound === null ? Infinity : Number(asCount(bound, 'islice')),
  );
  if (step === 0) throw new Fault('islice cannot have a step of 0. Leave it out.');
  const next = iterate(source, 'islice');
  for (let place = 0; place < Math.max(start, stop); place++) {
    const item = next();
    if (item === undefined) return;
    if (place >= start && (place - start) % step === 0) yield item;
  }
});

export const ITERTOOLS: Functions<typeof MODULES.itertools> = {
  accumulate: generating(function* (source, combine = null, initial = null) {
    const run = combine === null ? add : runnerOf(combine, 2);
    const next = iterate(source, 'accumulate');
    let total = initial ?? next();
    if (total === undefined) return;
    yield total;
    for (const item of each(next)) yield (total = run(total, item));
  }),
  batched(source, count) {
    const [next, size] = [iterate(source, 'batched'), asNumber(count, 'batched')];
    if (size < 1) throw new Fault('batched needs a size of 1 or more.');
    return new LazyItems(() => {
      const batch: Value[] = [];
      for (let item; batch.length < size && (item = next()) !== undefined;)
        checkLength(batch.push(item));
      return batch.length > 0 ? tuple(batch) : undefined;
    });
  },
  chain,
  combinations,
  combinations_with_replacement: multisets,
  compress(source, selectors) {
    const [next, nextSelector] = [iterate(source, 'compress'), iterate(selectors, 'compress')];
    return new LazyItems(() => {
      for (
        let item, selector;
        (item = next()) !== undefined && (selector = nextSelector()) !== undefined;
      )
        if (isTrue(selector)) return item;
      return undefined;
    });
  },
  count: generating(function* (start = 0, step = 1) {
    const [first, stride] = [asInteger(start, 'count'), asInteger(step, 'count')];
    // CPython keeps a start of True or False, unless it counts in ones.
    yield stride === 1 ? first : start;
    for (let count = first; ;) yield (count = plus(count, stride));
  }),
  cycle: generating(function* (source) {
    const replay = replaying(source, 'cycle');
    while (replay()() !== undefined) yield* each(replay());
  }),
  dropwhile: generating(function* (test, source) {
    const run = runnerOf(test, 1);
    let isDropping = true;
    for (const item of eachOf(source, 'dropwhile'))
      if (!(isDropping &&= isTrue(run(item)))) yield item;
  }),
  filterfalse: (test, source) => filterItems(test, source, false),
  groupby,
  islice,
  pairwise: generating(function* (source) {
    let before: Value | undefined;
    for (const item of eachOf(source, 'pairwise')) {
      if (before !== undefined) yield tuple([before, item]);
      before = item;
    }
  }),
  permutations,
  product,
  repeat: generating(function* (item, times?: Value) {
    const count = times === undefined ? Infinity : asNumber(times, 'repeat');
    for (let i = 0; i < count; i++) yield item;
  }),
  starmap: (callee, source) =>
    transform(source, 'starmap', (args) => callValue(callee, itemsOf(args, 'starmap').slice())),
  takewhile: generating(function* (test, source) {
    const run = runnerOf(test, 1);
    for (const item of eachOf(source, 'takewhile')) {
      if (!isTrue(run(item))) return;
      yield item;
    }
  }),
  tee(source, copies = 2) {
    const [replay, length] = [replaying(source, 'tee'), Number(asCount(copies, 'tee'))];
    checkLength(length);
    return tuple(Array.from({ length }, () => new LazyItems(replay())));
  },
  zip_longest: generating(function* (sources, fill = null) {
    const nexts = restOf(sources).map((source) => iterate(source, 'zip_longest'));
    for (;;) {
      const row = nexts.map((next) => next());
      if (row.every((item) => item === undefined)) return;
      yield tuple(row.map((item) => (item === undefined ? fill : item)));
    }
  }),
};
