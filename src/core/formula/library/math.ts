/** The part of Python's `math` that works on whole numbers. */

import { Fault } from '../fault.ts';
import { spend } from '../values/budget.ts';
import {
  absolute,
  bitLength,
  floorDivide,
  minus,
  modulo,
  plus,
  shiftLeft,
  shiftRight,
  times,
} from '../values/integers.ts';
import { itemsInAnyOrder } from '../values/iteration.ts';
import { showValue } from '../values/show.ts';
import { asInteger, restOf, type Integer, type Value } from '../values/values.ts';
import type { MODULES } from '../vocabulary.ts';
import type { Functions } from './table.ts';

export function asCount(value: Value, name: string): Integer {
  const count = asInteger(value, name);
  if (count >= 0) return count;
  throw new Fault(`${name} needs a number from 0, not ${showValue(value)}. Test for that first.`);
}

/** m(m − 1)…, with r factors. With `isUnordered` it is also divided by r!, one factor at a time. */
function countChoices(m: Integer, r: Integer, isUnordered: boolean): Integer {
  if (r > m) return 0;
  let count: Integer = 1;
  for (let i = 0; i < r; i++) {
    spend(0.25);
    count = times(count, minus(m, i));
    if (isUnordered) count = floorDivide(count, i + 1);
  }
  return count;
}

/** Rules ask for the same few factorials at every label. */
const FACTORIALS: Integer[] = [];
const MOST_FACTORIALS_KEPT = 256;

function factorial(value: Value): Integer {
  const m = asCount(value, 'factorial');
  if (m >= MOST_FACTORIALS_KEPT) return countChoices(m, m, false);
  return (FACTORIALS[Number(m)] ??= countChoices(m, m, false));
}

function gcd(a: Integer, b: Integer): Integer {
  while (b !== 0) {
    spend(0.25);
    [a, b] = [b, modulo(a, b)];
  }
  return absolute(a);
}

const lcm = (a: Integer, b: Integer): Integer =>
  a === 0 || b === 0 ? 0 : absolute(times(a, floorDivide(b, gcd(a, b))));

const fold = (
  items: readonly Value[],
  name: string,
  combine: typeof gcd,
  start: Integer,
): Integer => items.reduce<Integer>((total, item) => combine(total, asInteger(item, name)), start);

export const MATH: Functions<typeof MODULES.math> = {
  ceil: (value) => asInteger(value, 'ceil'),
  comb(total, chosen) {
    const [m, r] = [asCount(total, 'comb'), asCount(chosen, 'comb')];
    return countChoices(m, r <= m && minus(m, r) < r ? minus(m, r) : r, true);
  },
  factorial,
  floor: (value) => asInteger(value, 'floor'),
  gcd: (numbers) => fold(restOf(numbers), 'gcd', gcd, 0),
  // Newton's method, from above.
  isqrt(value) {
    const square = asCount(value, 'isqrt');
    let root = shiftLeft(1, (bitLength(square) + 1) >> 1);
    while (root > 0 && floorDivide(square, root) < root)
      root = shiftRight(plus(root, floorDivide(square, root)), 1);
    return root;
  },
  lcm: (numbers) => fold(restOf(numbers), 'lcm', lcm, 1),
  perm: (m, r = null) => countChoices(asCount(m, 'perm'), asCount(r ?? m, 'perm'), false),
  prod: (items, start = 1) =>
    fold(itemsInAnyOrder(items, 'prod'), 'prod', times, asInteger(start, 'prod')),
};
