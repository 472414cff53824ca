/** Helpers for reading Lezer's tree, and the advice for Python that is outside the subset. */

import type { SyntaxNode } from '@lezer/common';
import { MAX_FORMULA_DEPTH } from '../../limits.ts';
import { quote } from '../../text/input-error.ts';
import { Fault, type TextSpan } from '../fault.ts';

/** The formula's text, and how deep in its tree the parser is. */
export interface FormulaSource {
  text: string;
  depth: number;
}

export const textOf = ({ text }: FormulaSource, { from, to }: TextSpan): string =>
  text.slice(from, to);

export const spanning = (first: TextSpan, last = first): TextSpan => ({
  from: first.from,
  to: last.to,
});

export function partsOf(node: SyntaxNode): SyntaxNode[] {
  const parts: SyntaxNode[] = [];
  for (let part = node.firstChild; part; part = part.nextSibling)
    if (part.name !== 'Comment') parts.push(part);
  return parts;
}

/** Splits at each separator. `a, b,` gives three groups, of which the last is empty. */
export function splitAt(parts: SyntaxNode[], separator: string): SyntaxNode[][] {
  const groups: SyntaxNode[][] = [[]];
  for (const part of parts) {
    if (part.name === separator) groups.push([]);
    else groups.at(-1)!.push(part);
  }
  return groups;
}

export const tooDeep = (at: TextSpan): Fault =>
  new Fault(
    `This is nested more than ${MAX_FORMULA_DEPTH} deep. Assign a part of it to a name.`,
    at,
  );

export function deeper({ text, depth }: FormulaSource, at: TextSpan): FormulaSource {
  if (depth >= MAX_FORMULA_DEPTH) throw tooDeep(at);
  return { text, depth: depth + 1 };
}

const LOOP =
  'A formula has no loops. Use a comprehension, as in any(x == u for x in rotations(u)).';
const TUPLE = 'A formula has no tuples. Use a list, as in [a, b], or assign one name a line.';
const SET = 'A formula has no sets or dictionaries. Use a list, as in [a, b].';

/** By the name of Lezer's node, or by an operator's text. */
const ADVICE = new Map([
  ['ForStatement', LOOP],
  ['WhileStatement', LOOP],
  ['FunctionDefinition', 'Write only the body of swaps(u). Leave out the line with def.'],
  ['ImportStatement', 'A formula cannot import. Its functions, such as necklace, need no import.'],
  ['UpdateStatement', 'Write the assignment in full, as in x = x + 1.'],
  ['ExpressionStatement', 'This value is not used. Put return before it, or assign it to a name.'],
  ['TupleExpression', TUPLE],
  [',', TUPLE],
  ['SetExpression', SET],
  ['SetComprehensionExpression', SET],
  ['DictionaryExpression', SET],
  ['DictionaryComprehensionExpression', SET],
  ['LambdaExpression', 'A formula has no lambda. For the paper’s Λ, write Lambda(u).'],
  ['FormatString', 'A formula has no f-strings. Join strings with +.'],
  ['ContinuedString', 'Put + between the strings.'],
  ['None', 'A formula has no None. Use False.'],
  ['/', 'A formula has only whole numbers. Divide with //.'],
  ['**', 'A formula has no powers. Multiply with *; for 2**i, write int("1" + "0" * i, 2).'],
  ['~', 'For the complement of a word, write complement(x).'],
  ['^', 'For the XOR of two conditions, put != between them, each in brackets.'],
  ['&', 'Use “and” instead of “&”.'],
  ['|', 'Use “or” instead of “|”.'],
  ['is', 'Compare with == or != instead of “is”.'],
  ['<>', 'Write != in place of <>.'],
]);

export function outsideSubset(source: FormulaSource, node: SyntaxNode): Fault {
  const text = textOf(source, node);
  return new Fault(
    ADVICE.get(node.name) ??
      ADVICE.get(text) ??
      `${quote(text)} is Python that a formula cannot use. A formula may use assignments, if, return, + - * // %, comparisons, slices, lists and comprehensions.`,
    node,
  );
}
