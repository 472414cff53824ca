/** Indices and slices: reading, assigning and deleting. */

import { counted } from '../../text/notation.ts';
import { Fault } from '../fault.ts';
import { allocateText, spend } from './budget.ts';
import { checkOrdered, itemsOf } from './iteration.ts';
import { showValue } from './show.ts';
import { keyOf, lookUp, store } from './tables.ts';
import {
  asNumber,
  isDict,
  kindOf,
  Range,
  rangeTooLarge,
  Sequence,
  wrongKind,
  type Value,
} from './values.ts';

/** A negative index counts from the end. */
export function placeOf(of: Value, length: number, index: Value): number {
  const place = asNumber(index, 'An index');
  if (place >= -length && place < length) return place < 0 ? place + length : place;
  throw outOfRange(of, length, index);
}

function outOfRange(of: Value, length: number, index: Value): Fault {
  const allowed = length === 0 ? 'Test for that first.' : `Use ${-length} to ${length - 1}.`;
  return new Fault(
    `The index ${showValue(index)} is outside ${kindOf(of)} of ${counted(length, 'item')}. ${allowed}`,
  );
}

export const missingKey = (key: Value): Fault =>
  new Fault(`There is no key ${showValue(key)}. Test for it first, with “in”.`);

export function itemAt(of: Value, index: Value): Value {
  if (typeof of === 'string') return of.charAt(placeOf(of, of.length, index));
  if (!(of instanceof Sequence)) return itemOfOther(of, index);
  if (of.type === 'unordered list') checkOrdered(of);
  return of.items[placeOf(of, of.length, index)];
}

function itemOfOther(of: Value, index: Value): Value {
  if (of instanceof Range) return of.at(placeOf(of, of.length, index));
  if (!isDict(of)) throw wrongKind('Indexing', 'a string, a list or a dict', of);
  const value = lookUp(of, index);
  if (value === undefined) throw missingKey(index);
  return value;
}

function asEditable(of: Value): Sequence {
  if (of instanceof Sequence && of.type !== 'tuple') {
    checkOrdered(of);
    return of;
  }
  if (typeof of === 'string' || of instanceof Sequence)
    throw new Fault(`Python cannot change ${kindOf(of)}. Make a list of it first, with list( ).`);
  throw wrongKind('Changing an item', 'a list or a dict', of);
}

export function setItem(of: Value, index: Value, value: Value): void {
  if (isDict(of)) return store(of, index, value);
  const items = asEditable(of).edit();
  items[placeOf(of, items.length, index)] = value;
}

export function deleteItem(of: Value, index: Value): void {
  if (isDict(of)) {
    if (!of.edit().delete(keyOf(index))) throw missingKey(index);
    return;
  }
  const items = asEditable(of).edit();
  spend(items.length / 64);
  items.splice(placeOf(of, items.length, index), 1);
}

function stepOf(stride: Value): number {
  const step = stride === null ? 1 : asNumber(stride, 'A slice');
  if (step === 0) throw new Fault('A slice cannot have a step of 0. Leave it out, or use −1.');
  return step;
}

/** A slice's start or stop as a place in the sequence. Going backwards, −1 is before the first item. */
function placeOfBound(bound: Value, length: number, step: number): number {
  const place = asNumber(bound, 'A slice');
  const shift = step < 0 ? -1 : 0;
  return place < 0 ? Math.max(shift, place + length) : Math.min(length + shift, place);
}

export function startOf(start: Value, length: number, step = 1): number {
  if (start === null) return step > 0 ? 0 : length - 1;
  return placeOfBound(start, length, step);
}

export function stopOf(stop: Value, length: number, step = 1): number {
  if (stop === null) return step > 0 ? length : -1;
  return placeOfBound(stop, length, step);
}

/** A bound that was left out is None. */
const placesOf = (length: number, start: Value, stop: Value, step: number): Range =>
  new Range(startOf(start, length, step), stopOf(stop, length, step), step);

/** The most character codes that are passed to one call. */
const MOST_CODES = 4096;

export function textOfCodes(codes: number[]): string {
  if (codes.length <= MOST_CODES) return String.fromCharCode.apply(null, codes);
  const half = codes.length >> 1;
  return textOfCodes(codes.slice(0, half)) + textOfCodes(codes.slice(half));
}

function sliceText(text: string, start: Value, stop: Value, step: number): string {
  const from = startOf(start, text.length, step);
  const to = stopOf(stop, text.length, step);
  const length = Math.max(0, step === 1 ? to - from : Math.ceil((to - from) / step));
  allocateText(length);
  if (step === 1) return text.slice(from, to);
  spend(length / 8);
  const codes = new Array<number>(length);
  for (let i = 0; i < length; i++) codes[i] = text.charCodeAt(from + i * step);
  return textOfCodes(codes);
}

export function sliceOf(of: Value, start: Value, stop: Value, stride: Value): Value {
  const step = stepOf(stride);
  if (typeof of === 'string') return sliceText(of, start, stop, step);
  if (of instanceof Range) {
    const places = placesOf(of.length, start, stop, step);
    const stride = places.length > 1 ? of.step * step : 1;
    if (Math.abs(stride) > 2 ** 53) throw rangeTooLarge();
    const first = of.at(places.start);
    return new Range(first, first + places.length * stride, stride, places.length);
  }
  if (!(of instanceof Sequence) || of.type === 'deque')
    throw wrongKind('A slice', 'a string, a list or a tuple', of);
  checkOrdered(of);
  const { items, type } = of;
  if (step === 1)
    return new Sequence(
      type,
      items.slice(startOf(start, items.length), stopOf(stop, items.length)),
    );
  const places = placesOf(items.length, start, stop, step);
  const taken: Value[] = [];
  for (let i = 0; i < places.length; i++) taken.push(items[places.at(i)]);
  return new Sequence(type, taken);
}

/** Assigns `source` to a slice. With no source, it deletes the slice. */
export function setSlice(of: Value, [start, stop, stride]: Value[], source?: Value): void {
  const list = asEditable(of);
  if (list.type === 'deque') throw wrongKind('A slice', 'a list', of);
  const given = source === undefined ? [] : itemsOf(source, 'Assigning to a slice').slice();
  const places = placesOf(list.items.length, start, stop, stepOf(stride));
  const items = list.edit();
  spend(items.length / 8);
  if (places.step === 1)
    list.replaceItems(
      items.slice(0, places.start).concat(given, items.slice(places.at(places.length))),
    );
  else if (source === undefined) list.replaceItems(items.filter((_, place) => !places.has(place)));
  else if (given.length === places.length) given.forEach((item, i) => (items[places.at(i)] = item));
  else
    throw new Fault(
      `This slice has ${counted(places.length, 'place')}, and was given ${counted(given.length, 'item')}. Give one for each.`,
    );
}
