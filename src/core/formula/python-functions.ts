/** The built-in functions and methods of Python that a formula may call. */

import { areEqual, order, spendOnSearch } from './comparisons.ts';
import { Fault } from './fault.ts';
import { addNumbers } from './operators.ts';
import {
  asNumber,
  asSequence,
  asString,
  checkedNumber,
  checkLength,
  isTrue,
  iterate,
  listOf,
  Range,
  showValue,
  spend,
  spendOnText,
  type Value,
} from './values.ts';
import type { MethodName } from './vocabulary.ts';

/** The parser has checked the number of arguments. `keyword` is the one that was given by name, if any. */
export type Builtin = (args: Value[], keyword?: Value) => Value;

/** Builds `min` (sign −1) or `max` (sign 1). As in Python, the first of equal items wins. */
function extreme(name: string, sign: number): Builtin {
  return (args, fallback) => {
    if (args.length > 1 && fallback !== undefined)
      throw new Fault(`${name} accepts default= only with a single list. Remove default=.`);
    const items = args.length > 1 ? args : listOf(args[0], name);
    let best = items.length > 0 ? items[0] : fallback;
    if (best === undefined)
      throw new Fault(`${name} was given no items. Test for that first, or add default=0.`);
    for (let i = 1; i < items.length; i++) if (sign * order(items[i], best) > 0) best = items[i];
    return best;
  };
}

/** Whether any item's truth value is `truth`. It stops at the first, leaving the rest of a generator unread. */
function hasItem(items: Value, truth: boolean, name: string): boolean {
  const next = iterate(items, name);
  for (let item = next(); item !== undefined; item = next())
    if (isTrue(item) === truth) return true;
  return false;
}

const range: Builtin = (args) => {
  const numbers = args.map((arg) => asNumber(arg, 'range'));
  const [start, stop, step = 1] = numbers.length === 1 ? [0, ...numbers] : numbers;
  if (step === 0) throw new Fault('A range cannot have a step of 0. Leave it out, or use −1.');
  checkLength((stop - start) / step);
  const items: number[] = [];
  for (let item = start; step > 0 ? item < stop : item > stop; item += step) items.push(item);
  spend(items.length);
  return new Range(items);
};

const int: Builtin = ([value, second], named) => {
  const given = second ?? named;
  if (given === undefined && typeof value !== 'string') return asNumber(value, 'int');
  const [text, base] = [asString(value, 'int with a base'), asNumber(given ?? 10, 'A base')];
  if (base < 2 || base > 36) throw new Fault('The base must be from 2 to 36.');
  spend(text.length);
  const [, sign, digits = '?'] = /^([+-]?)(\w+)$/.exec(text.trim()) ?? [];
  let total = 0;
  for (const character of digits) {
    const digit = parseInt(character, base);
    if (Number.isNaN(digit))
      throw new Fault(`${showValue(text)} is not a number in base ${base}. Give only its digits.`);
    total =
      total < 2 ** 47
        ? total * base + digit
        : checkedNumber(BigInt(total) * BigInt(base) + BigInt(digit));
  }
  return sign === '-' ? -total : total;
};

export const PYTHON_FUNCTIONS = {
  len: ([items]) => asSequence(items, 'len').length,
  min: extreme('min', -1),
  max: extreme('max', 1),
  sum: ([items, start = 0]) =>
    listOf(items, 'sum').reduce<number>(
      (total, item) => addNumbers(total, asNumber(item, 'sum')),
      asNumber(start, 'sum'),
    ),
  any: ([items]) => hasItem(items, true, 'any'),
  all: ([items]) => !hasItem(items, false, 'all'),
  sorted([items], reverse = false) {
    const sign = asNumber(reverse, 'reverse') ? -1 : 1;
    return listOf(items, 'sorted').toSorted((a, b) => sign * order(a, b));
  },
  range,
  int,
  abs: ([value]) => Math.abs(asNumber(value, 'abs')),
} satisfies Record<string, Builtin>;

type Method = (of: Value, args: Value[]) => Value;

/**
 * A method that looks for a part, perhaps between a start and an end, as in `u.find('1', 2, 5)`. It gives
 * `otherwise` if the start is after the end.
 */
function search(
  name: string,
  otherwise: Value,
  look: (text: string, part: string, offset: number) => Value,
): Method {
  return (of, [sought, start = 0, end]) => {
    const [text, part] = [asString(of, name), asString(sought, name)];
    const [from, to] = [start, end ?? text.length].map((bound) => {
      const place = asNumber(bound, `The start or end of ${name}`);
      return place < 0 ? Math.max(0, place + text.length) : place;
    });
    spendOnSearch(text, part);
    return from > Math.min(to, text.length) ? otherwise : look(text.slice(from, to), part, from);
  };
}

const countInString = search('count', 0, (text, part) => {
  if (part === '') return text.length + 1;
  let count = 0;
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + part.length)) count++;
  return count;
});

function strip(name: string, isLeft: boolean): Method {
  return (of, [given = ' ']) => {
    const [text, characters] = [asString(of, name), asString(given, name)];
    spendOnText(text.length * (1 + characters.length / 64));
    let [from, to] = [0, text.length];
    if (isLeft) while (from < to && characters.includes(text[from])) from++;
    else while (from < to && characters.includes(text[to - 1])) to--;
    return text.slice(from, to);
  };
}

export const PYTHON_METHODS: Record<MethodName, Method> = {
  count(of, args) {
    if (typeof of === 'string') return countInString(of, args);
    const items = asSequence(of, 'count') as Value[];
    if (args.length > 1) throw new Fault('On a list, count takes one argument: the item to count.');
    return items.filter((item) => areEqual(item, args[0])).length;
  },
  find: search('find', -1, (text, part, offset) => {
    const place = text.indexOf(part);
    return place < 0 ? -1 : offset + place;
  }),
  startswith: search('startswith', false, (text, part) => text.startsWith(part)),
  endswith: search('endswith', false, (text, part) => text.endsWith(part)),
  lstrip: strip('lstrip', true),
  rstrip: strip('rstrip', false),
};
