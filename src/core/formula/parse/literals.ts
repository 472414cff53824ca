/** Numbers, strings and f-strings. */

import type { SyntaxNode } from '@lezer/common';
import { Fault, type TextSpan } from '../fault.ts';
import type { Expression } from '../syntax.ts';
import {
  constant,
  outsideSubset,
  partsOf,
  spanning,
  textOf,
  type FormulaSource,
  type ReadExpression,
} from './source.ts';

const WHOLE_NUMBER = /^(0(_?0)*|[1-9](_?\d)*|0b(_?[01])+|0o(_?[0-7])+|0x(_?[\da-f])+)$/i;

export function readNumber(source: FormulaSource, node: SyntaxNode): Expression {
  const text = textOf(source, node);
  // Python reads 2.count as the number 2. and a name, and 0or as a faulty octal number.
  if (/[\w.]/.test(source.text.charAt(node.to)))
    throw new Fault('Put a space or an operator after this number.', node);
  if (WHOLE_NUMBER.test(text)) {
    const value = BigInt(text.replaceAll('_', ''));
    return constant(value > Number.MAX_SAFE_INTEGER ? value : Number(value), node);
  }
  throw new Fault(
    /^[01]+$/.test(text)
      ? `A number cannot start with 0. For a word of bits, write '${text}'.`
      : 'A formula has only whole numbers, such as 12 or 10**6.',
    node,
  );
}

const ESCAPES: Record<string, string> = {
  '\n': '',
  '\\': '\\',
  "'": "'",
  '"': '"',
  n: '\n',
  r: '\r',
  t: '\t',
};

/** With plain ASCII only, a string has the same length, order and case in Python and in JavaScript. */
function readCharacters(source: FormulaSource, at: TextSpan, prefix: string): string {
  let text = textOf(source, at);
  if (!source.isInMessage && /[^\t\n -~]/.test(text))
    throw new Fault('A string may hold only ASCII characters, such as 0, 1 and A to Z.', at);
  if (prefix.includes('f')) {
    if (/[{}]/.test(text.replace(/\{\{|\}\}/g, '')))
      throw new Fault('In an f-string, write a brace twice, or close the field.', at);
    text = text.replace(/([{}])\1/g, '$1');
  }
  if (prefix.includes('r')) return text;
  return text.replace(/\\(.?)/gs, (escape, letter: string) => {
    if (Object.hasOwn(ESCAPES, letter)) return ESCAPES[letter];
    throw new Fault(
      `A formula cannot use ${escape} in a string. Write the character itself, or use chr.`,
      at,
    );
  });
}

/** The text from `at.from` to `at.to`, in which the `parts` may be fields such as `{x:08b}`. */
function readTemplate(
  source: FormulaSource,
  at: TextSpan,
  parts: SyntaxNode[],
  prefix: string,
  read: ReadExpression,
): Expression[] {
  const pieces: Expression[] = [];
  let from = at.from;
  function addTextUpTo(to: number): void {
    if (to > from)
      pieces.push(constant(readCharacters(source, { from, to }, prefix), { from, to }));
  }
  for (const field of parts.filter(({ name }) => name === 'FormatReplacement')) {
    addTextUpTo(field.from);
    pieces.push(readField(source, field, prefix, read));
    from = field.to;
  }
  addTextUpTo(at.to);
  return pieces;
}

function readField(
  source: FormulaSource,
  node: SyntaxNode,
  prefix: string,
  read: ReadExpression,
): Expression {
  const [value, ...options] = partsOf(node).slice(1, -1);
  const named = (name: string): SyntaxNode | undefined =>
    options.find((part) => part.name === name);
  const extra = options.find(({ name }) => !name.startsWith('Format'));
  if (extra) throw outsideSubset(source, value.name === '*' ? value : extra);
  const [label, letter, format] = ['FormatSelfDoc', 'FormatConversion', 'FormatSpec'].map(named);
  const parts = format
    ? readTemplate(source, { from: format.from + 1, to: format.to }, partsOf(format), prefix, read)
    : [];
  const span = spanning(node);
  const field: Expression = {
    kind: 'field',
    value: read(source, value),
    // As in Python, {x=} shows repr(x), unless it has a format.
    conversion: letter ? textOf(source, letter)[1] : label && !format ? 'r' : undefined,
    format: { kind: 'f-string', parts, ...span },
    ...span,
  };
  if (!label) return field;
  const shown = textOf(source, {
    from: node.from + 1,
    to: (letter ?? format)?.from ?? node.to - 1,
  });
  return { kind: 'f-string', parts: [constant(shown, span), field], ...span };
}

const OPENING = /^(\w*)('{3}|"{3}|'|")/;

/** Lezer lets a string end with its line. Python does not, even in a docstring or a type hint. */
export function checkClosed(source: FormulaSource, string: SyntaxNode): void {
  const text = textOf(source, string);
  const [start, , mark] = OPENING.exec(text)!;
  if (!text.slice(start.length).replace(/\\./gs, '_').endsWith(mark))
    throw new Fault(`This string does not end. Close it with ${mark}.`, string);
}

/** A string, an f-string, or several side by side, which Python joins. */
export function readString(
  source: FormulaSource,
  node: SyntaxNode,
  read: ReadExpression,
): Expression {
  const parts = (node.name === 'ContinuedString' ? partsOf(node) : [node]).flatMap((string) => {
    const [start, letters, mark] = OPENING.exec(textOf(source, string))!;
    if (/b/i.test(letters)) throw new Fault('A formula has no bytes. Delete the b.', string);
    const inside = { from: string.from + start.length, to: string.to - mark.length };
    return readTemplate(source, inside, partsOf(string), letters.toLowerCase(), read);
  });
  if (parts.length === 0) return constant('', node);
  const isPlain = parts.length === 1 && parts[0].kind === 'constant';
  return { ...(isPlain ? parts[0] : { kind: 'f-string', parts }), ...spanning(node) };
}
