/** A formula's values, and the limits on them. No other JavaScript object can reach a formula. */

import { MAX_FORMULA_STEPS, MAX_FORMULA_VALUE } from '../limits.ts';
import { abridge, formatCount } from '../text/notation.ts';
import { Fault, type TextSpan } from './fault.ts';

export type Value = number | boolean | string | Value[] | Range | LazyItems;

/** In Python a range is not a list: it equals no list, and cannot be added to one. */
export class Range {
  constructor(readonly items: number[]) {}
}

/** A Python generator. It makes each item when it is asked for, and can be read only once. */
export class LazyItems {
  private isRunning = false;

  constructor(private readonly source: Iterator<Value, undefined>) {}

  next(): Value | undefined {
    if (this.isRunning) throw new Fault('This generator reads itself. Use a list in its place.');
    this.isRunning = true;
    const { value } = this.source.next();
    this.isRunning = false;
    return value;
  }
}

/** One formula runs at a time, so one counter serves them all. */
let steps = 0;

export function resetSteps(): void {
  steps = 0;
}

export function spend(count: number): void {
  if ((steps += count) <= MAX_FORMULA_STEPS) return;
  throw new Fault(
    `This takes more than ${formatCount(MAX_FORMULA_STEPS)} steps for one label. Use fewer or shorter comprehensions.`,
  );
}

/** Going through a string costs a step for every 64 characters. */
export const spendOnText = (length: number): void => spend(1 + length / 64);

/** Throws if a string or a list of this length would be over the limit. Call it before making one. */
export function checkLength(length: number): void {
  if (length <= MAX_FORMULA_VALUE) return;
  throw new Fault(
    `A string or a list may have ${formatCount(MAX_FORMULA_VALUE)} items, and this one would have more. Make a shorter one.`,
  );
}

export const LARGEST_NUMBER = 2 ** 53;

export function checkedNumber(exact: bigint, at?: TextSpan): number {
  if (exact <= LARGEST_NUMBER && exact >= -LARGEST_NUMBER) return Number(exact);
  throw new Fault('This number is beyond 2**53. Compare words as strings, or reduce with %.', at);
}

export function kindOf(value: Value): string {
  if (typeof value === 'object')
    return Array.isArray(value) ? 'a list' : value instanceof Range ? 'a range' : 'a generator';
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  return typeof value === 'number' ? 'a number' : 'a string';
}

const MOST_ITEMS_SHOWN = 8;
const MOST_LEVELS_SHOWN = 2;

/** The value as Python prints it, with long strings and lists shortened. */
export function showValue(value: Value, level = 0): string {
  if (typeof value === 'number') return String(value);
  if (typeof value === 'string') return `'${abridge(value)}'`;
  if (typeof value === 'boolean' || value instanceof LazyItems) return kindOf(value);
  if (level === MOST_LEVELS_SHOWN) return '[…]';
  const items = value instanceof Range ? value.items : value;
  const shown = items.slice(0, MOST_ITEMS_SHOWN).map((item) => showValue(item, level + 1));
  if (items.length > shown.length) shown.push(`… ${formatCount(items.length - shown.length)} more`);
  return `[${shown.join(', ')}]`;
}

export function isTrue(value: Value): boolean {
  if (typeof value !== 'object') return Boolean(value);
  if (value instanceof LazyItems) return true;
  return (value instanceof Range ? value.items : value).length > 0;
}

/** In Python, True and False are also the numbers 1 and 0. */
export const isNumeric = (value: Value): value is number | boolean =>
  typeof value === 'number' || typeof value === 'boolean';

/** Here and in `asString` and `asSequence`, `subject` begins the error message, as in "An index". */
export function asNumber(value: Value, subject: string): number {
  if (isNumeric(value)) return Number(value);
  const advice = typeof value === 'string' ? ' For a word of bits, int(x, 2) gives its value.' : '';
  throw new Fault(`${subject} needs a number, not ${kindOf(value)}.${advice}`);
}

export function asString(value: Value, subject: string): string {
  if (typeof value === 'string') return value;
  throw new Fault(`${subject} needs a string such as '01', not ${kindOf(value)}.`);
}

export function asSequence(value: Value, subject: string): string | Value[] {
  if (typeof value === 'string' || Array.isArray(value)) return value;
  if (value instanceof Range) return value.items;
  const advice = value instanceof LazyItems ? ' Put it in square brackets to make a list.' : '';
  throw new Fault(`${subject} needs a string or a list, not ${kindOf(value)}.${advice}`);
}

/** Gives the items one by one, and then undefined. Each costs a step. */
export function iterate(value: Value, subject: string): () => Value | undefined {
  if (value instanceof LazyItems) return () => value.next();
  const items = asSequence(value, subject);
  let place = 0;
  return () => {
    spend(1);
    return place < items.length ? items[place++] : undefined;
  };
}

/** All the items. The result may be the value itself, so it must not be changed. */
export function listOf(value: Value, subject: string): Value[] {
  if (Array.isArray(value)) {
    spend(value.length);
    return value;
  }
  const [next, items] = [iterate(value, subject), [] as Value[]];
  for (let item = next(); item !== undefined; item = next()) checkLength(items.push(item));
  return items;
}
