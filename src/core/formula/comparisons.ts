/** Python's comparisons. */

import { MAX_FORMULA_DEPTH } from '../limits.ts';
import { Fault } from './fault.ts';
import type { Comparison } from './syntax.ts';
import {
  asString,
  isNumeric,
  iterate,
  kindOf,
  Range,
  spend,
  spendOnText,
  type Value,
} from './values.ts';

/** Where two lists first differ, or the length of the shorter. */
function firstDifference(a: Value[], b: Value[], depth: number): number {
  if (depth > MAX_FORMULA_DEPTH)
    throw new Fault(
      `These lists are nested more than ${MAX_FORMULA_DEPTH} deep. Use flatter ones.`,
    );
  let place = 0;
  while (place < a.length && place < b.length && areEqual(a[place], b[place], depth + 1)) place++;
  return place;
}

export function areEqual(a: Value, b: Value, depth = 0): boolean {
  if (typeof a === 'string') spendOnText(a.length);
  else spend(1);
  if (a === b) return true;
  if (isNumeric(a) && isNumeric(b)) return Number(a) === Number(b);
  if (a instanceof Range && b instanceof Range) return areEqual(a.items, b.items, depth);
  if (!Array.isArray(a) || !Array.isArray(b)) return false;
  return a.length === b.length && firstDifference(a, b, depth) === a.length;
}

/** Negative if a is less than b, positive if it is greater, and otherwise 0. */
export function order(a: Value, b: Value, depth = 0): number {
  if (typeof a === 'string' && typeof b === 'string') {
    spendOnText(a.length);
    return a < b ? -1 : Number(a !== b);
  }
  spend(1);
  if (isNumeric(a) && isNumeric(b)) return Number(a) - Number(b);
  if (!Array.isArray(a) || !Array.isArray(b))
    throw new Fault(
      `Python cannot say which is less, ${kindOf(a)} or ${kindOf(b)}. Compare two numbers, two strings or two lists.`,
    );
  const place = firstDifference(a, b, depth);
  return place < a.length && place < b.length
    ? order(a[place], b[place], depth + 1)
    : a.length - b.length;
}

/** Charges steps for a substring search, which at worst compares `part` at every place in `text`. */
export function spendOnSearch(text: string, part: string): void {
  spendOnText(text.length * (1 + part.length / 64));
}

function contains(within: Value, sought: Value): boolean {
  if (typeof within === 'string') {
    const part = asString(sought, 'A search in a string');
    spendOnSearch(within, part);
    return within.includes(part);
  }
  const next = iterate(within, 'The right side of “in”');
  for (let item = next(); item !== undefined; item = next())
    if (areEqual(item, sought)) return true;
  return false;
}

export const COMPARISONS: Record<Comparison, (a: Value, b: Value) => boolean> = {
  '==': (a, b) => areEqual(a, b),
  '!=': (a, b) => !areEqual(a, b),
  '<': (a, b) => order(a, b) < 0,
  '<=': (a, b) => order(a, b) <= 0,
  '>': (a, b) => order(a, b) > 0,
  '>=': (a, b) => order(a, b) >= 0,
  in: (a, b) => contains(b, a),
  'not in': (a, b) => !contains(b, a),
};
