/** Values as text: in full for `str` and `repr`, and shortened for messages and the trace. */

import { abridge, formatCount } from '../../text/notation.ts';
import { Fault } from '../fault.ts';
import { allocateText } from './budget.ts';
import { digitsOf } from './integers.ts';
import { checkOrdered } from './iteration.ts';
import { Callable, kindOf, Range, Sequence, Table, type Value } from './values.ts';

const ESCAPES: Record<string, string> = { '\n': '\\n', '\t': '\\t', '\r': '\\r', '\\': '\\\\' };

function quoted(text: string): string {
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  const escaped = text.replace(
    /[\p{Cc}\\]/gu,
    (character) =>
      ESCAPES[character] ?? `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
  return mark + escaped.replaceAll(mark, `\\${mark}`) + mark;
}

/** Puts a collection's brackets around the texts of its items. */
function enclose({ type }: Sequence | Table, texts: string[]): string {
  const inside = texts.join(', ');
  if (type === 'tuple') return texts.length === 1 ? `(${inside},)` : `(${inside})`;
  if (type === 'deque') return `deque([${inside}])`;
  if (type === 'list' || type === 'unordered list') return `[${inside}]`;
  if (type !== 'dict' && texts.length === 0) return `${type}()`;
  return type === 'frozenset' ? `frozenset({${inside}})` : `{${inside}}`;
}

function textsOfItems(
  of: Sequence | Table,
  most: number,
  write: (item: Value) => string,
): string[] {
  if (of instanceof Sequence) return of.items.slice(0, most).map((item) => write(item));
  const texts: string[] = [];
  for (const [key, value] of of.entries.values()) {
    if (texts.length === most) break;
    texts.push(of.type === 'dict' ? `${write(key)}: ${write(value)}` : write(key));
  }
  return texts;
}

function writeRepr(value: Value): string {
  if (typeof value === 'string') return quoted(value);
  if (typeof value === 'number' || typeof value === 'bigint') return digitsOf(value, 10);
  if (typeof value === 'boolean' || value === null) return kindOf(value);
  if (!(value instanceof Sequence || value instanceof Table) || value.type === 'deque')
    throw new Fault(
      `A formula cannot write ${kindOf(value)} as text. ${value instanceof Callable ? 'Call it first.' : 'Put list( ) around it.'}`,
    );
  checkOrdered(value);
  return enclose(value, textsOfItems(value, Infinity, repr));
}

export function repr(value: Value): string {
  const text = writeRepr(value);
  allocateText(text.length);
  return text;
}

export const str = (value: Value): string => (typeof value === 'string' ? value : repr(value));

const MOST_ITEMS_SHOWN = 8;
const MOST_BITS_SHOWN = 20;
const MOST_LEVELS_SHOWN = 2;

function showCollection(value: Sequence | Table, level: number): string {
  if (level === MOST_LEVELS_SHOWN) return enclose(value, ['…']);
  const isSequence = value instanceof Sequence;
  const length = isSequence ? value.items.length : value.entries.size;
  const isWord = isSequence && value.items.every((item) => item === 0 || item === 1);
  const most = isWord && level === 0 ? MOST_BITS_SHOWN : MOST_ITEMS_SHOWN;
  const texts = textsOfItems(value, most, (item) => showValue(item, level + 1));
  if (length > most) texts.push(`… ${formatCount(length - most)} more`);
  return enclose(value, texts);
}

/** Much as Python prints it, but short. It costs no steps. */
export function showValue(value: Value, level = 0): string {
  if (typeof value === 'string') return quoted(abridge(value));
  if (typeof value === 'number' || typeof value === 'bigint') return abridge(String(value));
  if (value instanceof Sequence || value instanceof Table) return showCollection(value, level);
  if (value instanceof Callable) return `the function ${value.signature.name}`;
  if (!(value instanceof Range)) return kindOf(value);
  return `range(${value.start}, ${value.at(value.length)}${value.step === 1 ? '' : `, ${value.step}`})`;
}
