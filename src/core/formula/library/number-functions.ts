/** Python's built-in functions on numbers, and those that convert a value. */

import { Fault } from '../fault.ts';
import { spend } from '../values/budget.ts';
import { formatValue } from '../values/format.ts';
import {
  absolute,
  digitsOf,
  floorDivide,
  fromBigint,
  minus,
  modulo,
  negate,
  plus,
  power,
  times,
} from '../values/integers.ts';
import { repr, showValue, str } from '../values/show.ts';
import {
  asInteger,
  asNumber,
  asString,
  Callable,
  isTrue,
  Sequence,
  tuple,
  typeOf,
  wrongKind,
  type Integer,
  type Value,
} from '../values/values.ts';
import { isNameIn, METHODS, type NUMBER_FUNCTIONS } from '../vocabulary.ts';
import type { Functions } from './table.ts';

const PREFIXES: Record<number, string | undefined> = { 2: '0b', 8: '0o', 16: '0x' };

/** 0 to 35 for a digit or a letter, and otherwise 36. */
function digitAt(text: string, place: number): number {
  const code = text.charCodeAt(place);
  if (code >= 48 && code <= 57) return code - 48;
  return (code | 32) >= 97 && (code | 32) <= 122 ? (code | 32) - 87 : 36;
}

/** Undefined unless the text is digits and nothing else. */
function readDigits(digits: string, base: number): Integer | undefined {
  let rounded = 0;
  for (let i = 0; i < digits.length; i++) {
    const digit = digitAt(digits, i);
    if (digit >= base) return undefined;
    rounded = rounded * base + digit;
  }
  if (rounded <= Number.MAX_SAFE_INTEGER) return digits === '' ? undefined : rounded;
  if (base === 2) return fromBigint(BigInt(`0b${digits}`));
  let total: Integer = 0;
  for (let i = 0; i < digits.length; i++) total = plus(times(total, base), digitAt(digits, i));
  return total;
}

/** As Python does, it allows spaces around the number, a sign, the base's prefix, and _ between digits. */
function readInteger(text: string, base: number): Integer {
  spend(text.length / 4);
  const plain = readDigits(text, base);
  if (plain !== undefined) return plain;
  const prefix = PREFIXES[base] ? `(?:${PREFIXES[base]}_?)?` : '';
  const form = new RegExp(String.raw`^([+-]?)${prefix}([a-z\d]+(?:_[a-z\d]+)*)$`, 'i');
  const [, sign, digits = ''] = form.exec(text.trim()) ?? [];
  const size = readDigits(digits.replaceAll('_', ''), base);
  if (size !== undefined) return sign === '-' ? negate(size) : size;
  throw new Fault(`${showValue(text)} is not a number in base ${base}. Give only its digits.`);
}

/** The number whose product with `value` leaves 1, by Euclid's algorithm. */
function inverse(value: Integer, modulus: Integer): Integer {
  let [rest, nextRest, factor, nextFactor]: Integer[] = [modulus, modulo(value, modulus), 0, 1];
  while (nextRest !== 0) {
    spend(1);
    const quotient = floorDivide(rest, nextRest);
    [rest, nextRest] = [nextRest, minus(rest, times(quotient, nextRest))];
    [factor, nextFactor] = [nextFactor, minus(factor, times(quotient, nextFactor))];
  }
  if (rest === 1) return factor;
  throw new Fault('This number has no inverse for that modulus. Test that their gcd is 1 first.');
}

function powerModulo(base: Integer, exponent: Integer, modulus: Integer): Integer {
  let result = modulo(1, modulus);
  const factor = modulo(exponent < 0 ? inverse(base, absolute(modulus)) : base, modulus);
  for (const bit of digitsOf(absolute(exponent), 2)) {
    spend(1);
    result = modulo(times(result, result), modulus);
    if (bit === '1') result = modulo(times(result, factor), modulus);
  }
  return result;
}

function isInstance(value: Value, types: Value): boolean {
  spend(1);
  if (types instanceof Sequence) return types.items.some((type) => isInstance(value, type));
  const name = types instanceof Callable ? types.signature.name : '';
  if (name === 'bool') return typeof value === 'boolean';
  if (isNameIn(METHODS, name)) return typeOf(value).replace('unordered ', '') === name;
  throw wrongKind('isinstance', 'a type, such as int, str or list', types);
}

const inBase = (name: string, type: string) => (value: Value) =>
  formatValue(asInteger(value, name), `#${type}`);

export const ON_NUMBERS: Functions<typeof NUMBER_FUNCTIONS> = {
  abs: (value) => absolute(asInteger(value, 'abs')),
  bin: inBase('bin', 'b'),
  bool: (value = false) => isTrue(value),
  chr(value) {
    const code = asNumber(value, 'chr');
    if (code >= 0 && code < 128) return String.fromCharCode(code);
    throw new Fault('A formula’s strings are ASCII. Give chr a number from 0 to 127.');
  },
  divmod(top, bottom) {
    const [a, b] = [asInteger(top, 'divmod'), asInteger(bottom, 'divmod')];
    return tuple([floorDivide(a, b), modulo(a, b)]);
  },
  format: (value, format = '') => formatValue(value, asString(format, 'A format')),
  hex: inBase('hex', 'x'),
  int(value = 0, given?: Value) {
    if (given === undefined && typeof value !== 'string') return asInteger(value, 'int');
    const base = given === undefined ? 10 : asNumber(given, 'A base');
    if (base < 2 || base > 36) throw new Fault('The base must be from 2 to 36.');
    return readInteger(asString(value, 'int with a base'), base);
  },
  isinstance: isInstance,
  oct: inBase('oct', 'o'),
  ord(value) {
    if (typeof value === 'string' && value.length === 1) return value.charCodeAt(0);
    throw new Fault(`ord needs one character, such as '1', not ${showValue(value)}.`);
  },
  pow(base, exponent, modulus = null) {
    const [a, b] = [asInteger(base, 'pow'), asInteger(exponent, 'pow')];
    return modulus === null ? power(a, b) : powerModulo(a, b, asInteger(modulus, 'pow'));
  },
  repr,
  str: (value = '') => str(value),
};
