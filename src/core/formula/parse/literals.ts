import type { SyntaxNode } from '@lezer/common';
import { Fault } from '../fault.ts';
import { checkedNumber } from '../values.ts';
import { textOf, type FormulaSource } from './source.ts';

const WHOLE_NUMBER = /^(0+|[1-9](_?\d)*|0b(_?[01])+|0o(_?[0-7])+|0x(_?[\da-f])+)$/i;

export function readNumber(source: FormulaSource, node: SyntaxNode): number {
  const text = textOf(source, node);
  // Python reads 2.count as the number 2. and a name, and 0or as a faulty octal number.
  if (/[\w.]/.test(source.text.charAt(node.to)))
    throw new Fault('Put a space or an operator after this number.', node);
  if (WHOLE_NUMBER.test(text)) return checkedNumber(BigInt(text.replaceAll('_', '')), node);
  throw new Fault(
    /^[01]+$/.test(text)
      ? `A number cannot start with 0. For a word of bits, write '${text}'.`
      : 'A formula has only whole numbers, such as 12.',
    node,
  );
}

/** With plain ASCII only, a string has the same length and order in Python and in JavaScript. */
export function readString(source: FormulaSource, node: SyntaxNode): string {
  const text = textOf(source, node);
  if (/^('[^']*'|"[^"]*")$/.test(text) && !/[^ -~]|\\/.test(text)) return text.slice(1, -1);
  throw new Fault(
    'Write a string on one line between two quotes, as in "01". It may hold ASCII characters other than a backslash.',
    node,
  );
}

export function readName(source: FormulaSource, node: SyntaxNode): string {
  const name = textOf(source, node);
  if (/^\w+$/.test(name)) return name;
  throw new Fault(
    'A name may hold only A to Z, digits and _. For Λ and Θ, write Lambda and Theta.',
    node,
  );
}
