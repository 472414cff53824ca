/** `product`, `permutations` and the combinations of Python's `itertools`, each in Python's order. */

import { checkLength, spend } from '../values/budget.ts';
import { copyInAnyOrder, isUnordered, itemsOf } from '../values/iteration.ts';
import { LazyItems, restOf, tuple, type Run, type Value } from '../values/values.ts';
import { asCount } from './math.ts';

/** The least index from `from` on that can stand at the next place after `chosen`, or undefined. */
type Choose = (chosen: number[], from: number) => number | undefined;

/** Every way to fill `length` places with indices, in lexicographic order. `choose` must never lead to a dead end. */
function arrangements(
  length: number,
  choose: Choose,
  itemFor: (index: number, place: number) => Value,
): LazyItems {
  checkLength(length);
  const chosen: number[] = [];
  let from: number | undefined = 0;
  function stepBack(): void {
    from = chosen.length > 0 ? chosen.pop()! + 1 : undefined;
  }
  return new LazyItems(() => {
    while (from !== undefined && chosen.length < length) {
      spend(0.25);
      const index = choose(chosen, from);
      if (index === undefined) stepBack();
      else {
        chosen.push(index);
        from = 0;
      }
    }
    if (from === undefined) return undefined;
    const row = tuple(chosen.map(itemFor));
    stepBack();
    return row;
  });
}

export const product: Run = (sources, repeat = 1) => {
  const pools = restOf(sources).map((source) => copyInAnyOrder(source, 'product'));
  const length = pools.length * Number(asCount(repeat, 'repeat'));
  const poolAt = (place: number): Value[] => pools[place % pools.length];
  const isEmpty = pools.some((pool) => pool.length === 0);
  const rows = arrangements(
    length,
    (chosen, from) => (!isEmpty && from < poolAt(chosen.length).length ? from : undefined),
    (index, place) => poolAt(place)[index],
  );
  rows.isUnordered = restOf(sources).some(isUnordered);
  return rows;
};

/** `chooser` gets the number of items and the length of a selection. */
function selections(name: string, chooser: (size: number, length: number) => Choose): Run {
  return (source, count = null) => {
    const pool = itemsOf(source, name).slice();
    const length = Number(asCount(count ?? pool.length, name));
    return arrangements(length, chooser(pool.length, length), (index) => pool[index]);
  };
}

export const permutations = selections('permutations', (size, length) => (chosen, from) => {
  let index = from;
  for (; chosen.includes(index); index++) spend(chosen.length / 64);
  return index < size && length <= size ? index : undefined;
});

export const combinations = selections('combinations', (size, length) => (chosen, from) => {
  const index = Math.max(from, (chosen.at(-1) ?? -1) + 1);
  return index + length - chosen.length <= size ? index : undefined;
});

export const multisets = selections('combinations_with_replacement', (size) => (chosen, from) => {
  const index = Math.max(from, chosen.at(-1) ?? 0);
  return index < size ? index : undefined;
});
