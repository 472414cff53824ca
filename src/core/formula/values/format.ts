/** Python's format specifications, as in `format(x, '08b')`, and the templates that use them. */

import { quote } from '../../text/input-error.ts';
import { Fault } from '../fault.ts';
import { allocateText, checkLength, spendOnText } from './budget.ts';
import { absolute, digitsOf } from './integers.ts';
import { repr, str } from './show.ts';
import { itemAt } from './subscripts.ts';
import {
  asInteger,
  asNumber,
  isNumeric,
  kindOf,
  Sequence,
  type Integer,
  type Value,
} from './values.ts';

const SPECIFICATION = /^(?:(.)?([<>=^]))?([-+ ])?(#)?(0)?(\d+)?([_,])?([bdoxXs])?$/s;

interface Specification {
  fill: string;
  align?: string;
  sign?: string;
  hasPrefix: boolean;
  isZeroPadded: boolean;
  width: number;
  separator?: string;
  type?: string;
}

const BASES: Record<string, number> = { b: 2, o: 8, d: 10, x: 16, X: 16 };

function readSpecification(text: string): Specification {
  const parts = SPECIFICATION.exec(text) as (string | undefined)[] | null;
  if (!parts)
    throw new Fault(
      `A formula cannot use the format ${quote(text)}. Use one for whole numbers or strings, such as 08b, d, x or >8.`,
    );
  const [, fill, align, sign, hash, zero, width, separator, type] = parts;
  return {
    fill: fill ?? zero ?? ' ',
    align,
    sign,
    hasPrefix: hash !== undefined,
    isZeroPadded: zero !== undefined,
    width: Number(width ?? 0),
    separator,
    type,
  };
}

/** `head` is a number's sign and prefix. The alignment `=` puts the padding after it. */
export function pad(
  head: string,
  body: string,
  width: number,
  fill: string,
  align: string,
): string {
  const missing = Math.max(0, width - head.length - body.length);
  allocateText(head.length + body.length + missing);
  if (align === '=') return head + fill.repeat(missing) + body;
  const before = align === '>' ? missing : align === '<' ? 0 : missing >> 1;
  return fill.repeat(before) + head + body + fill.repeat(missing - before);
}

/** Pads the digits with zeros until, with their separators, they fill `width`. */
function group(digits: string, separator: string, size: number, width: number): string {
  const padded = pad('', digits, width - Math.floor((width - 1) / (size + 1)), '0', '>');
  const first = padded.length % size || size;
  return (
    padded.slice(0, first) +
    padded.slice(first).replace(new RegExp(`.{${size}}`, 'g'), `${separator}$&`)
  );
}

function formatInteger(value: Integer, specification: Specification): string {
  const { fill, sign = '-', hasPrefix, width, separator, type = 'd' } = specification;
  const align = specification.align ?? (specification.isZeroPadded ? '=' : '>');
  const prefix = hasPrefix && type !== 'd' ? `0${type}` : '';
  const head = (value < 0 ? '-' : sign.replace('-', '')) + prefix;
  let digits = digitsOf(absolute(value), BASES[type]);
  if (type === 'X') digits = digits.toUpperCase();
  if (separator) {
    const zerosWidth = fill === '0' && align === '=' ? width - head.length : 0;
    digits = group(digits, separator, type === 'd' ? 3 : 4, zerosWidth);
  }
  return pad(head, digits, width, fill, align);
}

/** A loop nearly always uses one format again and again. */
let latest = { text: '', specification: readSpecification('') };

export function formatValue(value: Value, text: string): string {
  if (text === '') return str(value);
  spendOnText(text.length);
  if (text !== latest.text) latest = { text, specification: readSpecification(text) };
  const { specification } = latest;
  const { fill, align = '<', sign, hasPrefix, width, separator, type = '' } = specification;
  if (isNumeric(value) && type !== 's') return formatInteger(asInteger(value, ''), specification);
  const isForNumbers = type in BASES || align === '=' || hasPrefix || (sign ?? separator);
  if (typeof value === 'string' && !isForNumbers) return pad('', value, width, fill, align);
  throw new Fault(
    `The format ${quote(text)} does not fit ${kindOf(value)}. Convert the value first, with int( ) or str( ).`,
  );
}

/** `conversion` is the letter after the `!` in `{x!r}`. */
export function formatField(value: Value, conversion: string | undefined, text: string): string {
  return formatValue(conversion ? (conversion === 's' ? str : repr)(value) : value, text);
}

/** Fills a template's fields. It counts the length as it goes, so that a huge result is refused early. */
function fillIn(template: string, fields: RegExp, write: (...groups: string[]) => string): string {
  let length = template.length;
  spendOnText(length);
  return template.replace(fields, (...groups: string[]) => {
    const text = write(...groups);
    checkLength((length += text.length - groups[0].length));
    return text;
  });
}

const BRACE_FIELDS = /\{\{|\}\}|\{(\w*)(?:!([rsa]))?(?::((?:[^{}]|\{\w*\})*))?\}|[{}]/g;

/** `template.format(*args, **named)`. */
export function formatWithBraces(template: string, args: Value, named: Value): string {
  let unnamed = 0;
  const write = (field: string, name?: string, conversion?: string, format = ''): string => {
    if (field === '{{' || field === '}}') return field[0];
    if (name === undefined)
      throw new Fault(
        'This template has a field that a formula cannot read. Write {}, {0}, {name} or {:08b}.',
      );
    const value = /^\d*$/.test(name)
      ? itemAt(args, name ? Number(name) : unnamed++)
      : itemAt(named, name);
    return formatField(value, conversion, fillIn(format, BRACE_FIELDS, write));
  };
  return fillIn(template, BRACE_FIELDS, write);
}

/** `template % values`. */
export function formatWithPercent(template: string, values: Value): string {
  const waiting =
    values instanceof Sequence && values.type === 'tuple' ? values.items.toReversed() : [values];
  const mismatch = (): Fault =>
    new Fault(
      'With a string, % fills in %d, %s, %r or %x, and needs one value for each. For a remainder, use int(x, 2) % m.',
    );
  const take = (): Value => {
    if (waiting.length === 0) throw mismatch();
    return waiting.pop()!;
  };
  const text = fillIn(template, /%([-0]?)(\d*|\*)([%dixXosr])|%/g, (field, flag, digits, type) => {
    if (field === '%%') return '%';
    if (field === '%' || type === '%') throw mismatch();
    const width = digits === '*' ? asNumber(take(), 'A width') : Number(digits);
    const isText = type === 's' || type === 'r';
    const align = flag === '-' || width < 0 ? '<' : flag === '0' && !isText ? '0=' : '>';
    const format = align + (Math.abs(width) || '');
    if (isText) return formatField(take(), type, format);
    return formatValue(asInteger(take(), field), format + type.replace('i', 'd'));
  });
  if (waiting.length > 0) throw mismatch();
  return text;
}
