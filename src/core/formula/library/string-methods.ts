/** The methods of Python's strings. */

import { Fault } from '../fault.ts';
import { allocate, allocateText, spend, spendOnText } from '../values/budget.ts';
import { COLLECT } from '../values/collecting.ts';
import { spendOnSearch } from '../values/comparisons.ts';
import { formatWithBraces, pad } from '../values/format.ts';
import { itemsOf } from '../values/iteration.ts';
import { showValue } from '../values/show.ts';
import { stopOf } from '../values/subscripts.ts';
import { dictOf, lookUp, store } from '../values/tables.ts';
import {
  asNumber,
  asString,
  isDict,
  list,
  Sequence,
  tuple,
  wrongKind,
  type Run,
  type Value,
} from '../values/values.ts';
import type { METHODS } from '../vocabulary.ts';
import { ON_NUMBERS } from './number-functions.ts';
import type { Methods } from './table.ts';

type Method = (text: string, ...args: Value[]) => Value;

/**
 * A method that looks for a part, perhaps between a start and an end, as in `u.find('1', 2, 5)`. It gives
 * `otherwise` if the start is after the end.
 */
function search(
  name: string,
  otherwise: Value,
  look: (text: string, part: string, offset: number) => Value,
): Method {
  return (text, sought, start = null, end = null) => {
    const part = asString(sought, name);
    spendOnSearch(text, part);
    if (start === null && end === null) return look(text, part, 0);
    const place = asNumber(start ?? 0, `The start of ${name}`);
    const from = place < 0 ? Math.max(0, place + text.length) : place;
    const to = stopOf(end, text.length);
    return from > to ? otherwise : look(text.slice(from, to), part, from);
  };
}

const finder = (name: string, method: 'indexOf' | 'lastIndexOf'): Method =>
  search(name, -1, (text, part, offset) => {
    const place = text[method](part);
    return place < 0 ? -1 : offset + place;
  });

/** `index` is `find`, but a part that is not there is a fault. */
function indexer(name: string, find: Method): Method {
  return (text, sought, start, end) => {
    const place = find(text, sought, start, end);
    if (place !== -1) return place;
    throw new Fault(
      `${name} did not find ${showValue(sought)} in ${showValue(text)}. Test for that first with “in”, or use find.`,
    );
  };
}

/** `startswith` and `endswith` also take a tuple of parts. */
function affixTest(name: string, test: (text: string, part: string) => boolean): Method {
  const testOne = search(name, false, test);
  return (text, sought, start, end) =>
    sought instanceof Sequence && sought.type === 'tuple'
      ? sought.items.some((part) => testOne(text, part, start, end))
      : testOne(text, sought, start, end);
}

const SPACES = ' \t\n\r\v\f\x1c\x1d\x1e\x1f';

function strip(name: string, isLeft: boolean, isRight: boolean): Method {
  return (text, given = null) => {
    const characters = asString(given ?? SPACES, name);
    spendOnSearch(text, characters);
    let [from, to] = [0, text.length];
    while (isLeft && from < to && characters.includes(text[from])) from++;
    while (isRight && from < to && characters.includes(text[to - 1])) to--;
    return text.slice(from, to);
  };
}

function asSeparator(text: string, value: Value, name: string): string {
  const separator = asString(value, name);
  if (separator === '')
    throw new Fault(`${name} cannot cut at an empty string. For the characters, use list( ).`);
  spendOnSearch(text, separator);
  return separator;
}

/** A negative count means no limit. */
function asLimit(count: Value, name: string): number {
  const limit = asNumber(count, name);
  return limit < 0 ? Infinity : limit;
}

function splitAtSpaces(text: string, cuts: number): string[] {
  const words = [...text.matchAll(new RegExp(`[^${SPACES}]+`, 'g'))];
  return words
    .slice(0, cuts + 1)
    .map(({ 0: word, index }, i) => (i === cuts ? text.slice(index) : word));
}

function split(text: string, given: Value, cuts: number): string[] {
  spendOnText(text.length);
  const separator = given === null ? undefined : asSeparator(text, given, 'split');
  const parts = separator ? text.split(separator) : splitAtSpaces(text, cuts);
  allocate(32 * parts.length);
  return parts.length > cuts + 1
    ? [...parts.slice(0, cuts), parts.slice(cuts).join(separator)]
    : parts;
}

const backwards = (text: string): string => [...text].reverse().join('');

function partition(name: string, isLast: boolean): Method {
  return (text, given) => {
    const separator = asSeparator(text, given, name);
    const place = isLast ? text.lastIndexOf(separator) : text.indexOf(separator);
    if (place < 0) return tuple(isLast ? ['', '', text] : [text, '', '']);
    return tuple([text.slice(0, place), separator, text.slice(place + separator.length)]);
  };
}

function justify(name: string, align: string): Method {
  return (text, width, fill = ' ') => {
    if (typeof fill === 'string' && fill.length === 1)
      return pad('', text, asNumber(width, name), fill, align);
    throw new Fault(`${name} fills with one character, such as '0', not ${showValue(fill)}.`);
  };
}

function join(separator: string, items: readonly Value[]): string {
  let length = separator.length * Math.max(0, items.length - 1);
  for (const item of items) {
    if (typeof item !== 'string')
      throw new Fault(
        `join needs strings, and was given ${showValue(item)}. Convert the items, as in ''.join(map(str, bits)).`,
      );
    length += item.length;
  }
  allocateText(length);
  return (items as string[]).join(separator);
}

function replace(text: string, old: Value, replacement: Value, count: Value = -1): string {
  const [part, inserted] = [asString(old, 'replace'), asString(replacement, 'replace')];
  spendOnSearch(text, part);
  const pieces = part === '' ? ['', ...text, ''] : text.split(part);
  spend(pieces.length / 4);
  const changed = Math.min(asLimit(count, 'replace'), pieces.length - 1);
  const rest = pieces.splice(changed).join(part);
  return join(inserted, [...pieces, rest]);
}

const converting =
  (convert: (text: string) => string): Method =>
  (text) => {
    allocateText(text.length);
    return convert(text);
  };

const find = finder('find', 'indexOf');
const rfind = finder('rfind', 'lastIndexOf');
const startswith = affixTest('startswith', (text, part) => text.startsWith(part));
const endswith = affixTest('endswith', (text, part) => text.endsWith(part));

export const STRING_METHODS: Methods<string, typeof METHODS.str> = {
  count: search('count', 0, (text, part) => {
    if (part === '') return text.length + 1;
    let count = 0;
    for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + part.length)) count++;
    return count;
  }),
  endswith,
  find,
  format: formatWithBraces,
  index: indexer('index', find),
  isdigit(text) {
    spendOnText(text.length);
    return /^\d+$/.test(text);
  },
  join: (separator, source) => join(separator, itemsOf(source, 'join')),
  ljust: justify('ljust', '<'),
  lower: converting((text) => text.toLowerCase()),
  lstrip: strip('lstrip', true, false),
  partition: partition('partition', false),
  removeprefix(text, given) {
    const prefix = asString(given, 'removeprefix');
    return startswith(text, prefix) ? text.slice(prefix.length) : text;
  },
  removesuffix(text, given) {
    const suffix = asString(given, 'removesuffix');
    return endswith(text, suffix) ? text.slice(0, text.length - suffix.length) : text;
  },
  replace,
  rfind,
  rindex: indexer('rindex', rfind),
  rjust: justify('rjust', '>'),
  rpartition: partition('rpartition', true),
  rsplit(text, separator = null, cuts = -1) {
    spend(text.length);
    const mirrored = separator === null ? null : backwards(asString(separator, 'rsplit'));
    return list(split(backwards(text), mirrored, asLimit(cuts, 'rsplit')).map(backwards).reverse());
  },
  rstrip: strip('rstrip', false, true),
  split: (text, separator = null, cuts = -1) =>
    list(split(text, separator, asLimit(cuts, 'split'))),
  startswith,
  strip: strip('strip', true, true),
  translate(text, table) {
    if (!isDict(table))
      throw wrongKind('translate', "a table, such as str.maketrans('01', '10')", table);
    spend(text.length / 2);
    const pieces = [...text].map((character) => {
      const found = lookUp(table, character.charCodeAt(0));
      if (found === undefined) return character;
      return typeof found === 'number' ? ON_NUMBERS.chr(found) : (found ?? '');
    });
    return join('', pieces);
  },
  upper: converting((text) => text.toUpperCase()),
  zfill(text, width) {
    const sign = /^[+-]/.test(text) ? text[0] : '';
    return pad(sign, text.slice(sign.length), asNumber(width, 'zfill'), '0', '=');
  },
};

export const maketrans: Run = (old, replacement?: Value, deleted: Value = '') => {
  const codeOf = (key: Value): Value => (typeof key === 'string' ? ON_NUMBERS.ord(key) : key);
  if (replacement === undefined)
    return dictOf([...COLLECT.dict(old).entries.values()].map(([key, to]) => [codeOf(key), to]));
  const [from, to] = [asString(old, 'maketrans'), asString(replacement, 'maketrans')];
  if (from.length !== to.length)
    throw new Fault("maketrans needs two strings of one length, as in maketrans('01', '10').");
  const table = dictOf([]);
  itemsOf(from, 'maketrans').forEach((key, i) => store(table, codeOf(key), codeOf(to[i])));
  for (const key of itemsOf(deleted, 'maketrans')) store(table, codeOf(key), null);
  return table;
};
