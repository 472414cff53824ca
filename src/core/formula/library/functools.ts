/** Python's `functools`. */

import { Fault } from '../fault.ts';
import { allocate, bytesUsed } from '../values/budget.ts';
import { asCallable, callValue, runnerOf } from '../values/calling.ts';
import { updateDict, COLLECT } from '../values/collecting.ts';
import { each, iterate } from '../values/iteration.ts';
import { currentOwner, lockAfter, refusalOf } from '../values/owner.ts';
import { readSignature, type Keyword } from '../values/signature.ts';
import { encode } from '../values/tables.ts';
import { Callable, restOf, type Run, type Value } from '../values/values.ts';
import type { MODULES } from '../vocabulary.ts';
import type { Functions } from './table.ts';

type Results = Map<string, Value>;

const CACHED_RESULT =
  'This changes a cached function’s result, which other labels share. Change a copy, such as x.copy().';

const MOST_SHARED_BYTES = 100_000_000;

/** The results that labels share, by function. They all go when they are too many, which only costs time. */
const shared = { results: new Map<Run, Results>(), bytes: 0, depth: 0 };

function remember(results: Results, key: string, work: () => Value): Value {
  let result = results.get(key);
  if (result === undefined) {
    results.set(key, (result = work()));
    allocate(64 + key.length);
  }
  return result;
}

/** A result is locked at once, so that the label that first asks for it can do no more with it than later ones. */
function rememberForAll(run: Run, key: string, args: Value[]): Value {
  if (shared.depth === 0 && shared.bytes > MOST_SHARED_BYTES) forgetSharedResults();
  let results = shared.results.get(run);
  if (!results) shared.results.set(run, (results = new Map<string, Value>()));
  const before = bytesUsed();
  shared.depth++;
  try {
    return remember(results, key, () => lockAfter(CACHED_RESULT, () => run(...args)));
  } finally {
    if (--shared.depth === 0) shared.bytes += bytesUsed() - before;
  }
}

/** Call it before a top level runs, so that the caches do not keep an earlier program's values in memory. */
export function forgetSharedResults(): void {
  shared.results.clear();
  shared.bytes = 0;
}

function cache(callee: Value): Callable {
  const { signature, run } = asCallable(callee);
  const [owner, own] = [currentOwner(), new Map<string, Value>()];
  allocate(256);
  return new Callable(signature, (...args: (Value | undefined)[]) => {
    const key = args.map((arg) => (arg === undefined ? '' : encode(arg, true))).join();
    const given = args as Value[];
    if (refusalOf(owner) === undefined || own.has(key))
      return remember(own, key, () => run(...given));
    return rememberForAll(run, key, given);
  });
}

const DECORATOR = readSignature('lru_cache', '(function)');
const ANY_ARGUMENTS = readSignature('partial', '(*args, **named)');

export const FUNCTOOLS: Functions<typeof MODULES.functools> = {
  cache,
  // Without brackets, `@lru_cache` is given the function itself.
  lru_cache: (size) => (size instanceof Callable ? cache(size) : new Callable(DECORATOR, cache)),
  partial(callee, first, firstNamed) {
    allocate(128);
    return new Callable(ANY_ARGUMENTS, (later, named) => {
      const keywords = updateDict(COLLECT.dict(firstNamed), named).entries.values();
      const args = restOf(first).concat(restOf(later));
      return callValue(callee, args, [...keywords] as Keyword<Value>[]);
    });
  },
  reduce(combine, source, initial?: Value) {
    const [run, next] = [runnerOf(combine, 2), iterate(source, 'reduce')];
    let total = initial === undefined ? next() : initial;
    if (total === undefined)
      throw new Fault('reduce was given no items. Give it a third argument to start from.');
    for (const item of each(next)) total = run(total, item);
    return total;
  },
};
