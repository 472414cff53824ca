/** Helpers for reading Lezer's tree. */

import type { SyntaxNode } from '@lezer/common';
import { MAX_FORMULA_DEPTH } from '../../limits.ts';
import { adviceOnSyntax } from '../advice.ts';
import { Fault, type TextSpan } from '../fault.ts';
import type { Constant, Expression } from '../syntax.ts';

/** The formula's text, and where in its tree the parser is. */
export interface FormulaSource {
  text: string;
  depth: number;
  isInLoop?: boolean;
  /** The message of an assert or a raise is only shown, so its strings may have any characters. */
  isInMessage?: boolean;
}

/** The type of `readExpression`, which is passed as an argument to avoid a circular import. */
export type ReadExpression = (source: FormulaSource, node: SyntaxNode) => Expression;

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

export function deeper(source: FormulaSource, at: TextSpan): FormulaSource {
  if (source.depth >= MAX_FORMULA_DEPTH) throw tooDeep(at);
  return { ...source, depth: source.depth + 1 };
}

export function outsideSubset(source: FormulaSource, node: SyntaxNode): Fault {
  // Only the first line is marked, since a refused statement may have a long body.
  const [line] = textOf(source, node).split('\n');
  return new Fault(adviceOnSyntax(node.name, line), {
    from: node.from,
    to: node.from + line.length,
  });
}

export const constant = (value: Constant, at: TextSpan): Expression => ({
  kind: 'constant',
  value,
  ...spanning(at),
});

export const tupleOf = (items: Expression[], at: TextSpan): Expression => ({
  kind: 'collection',
  type: 'tuple',
  items,
  ...spanning(at),
});

/** The comma-separated items. A trailing comma is allowed. */
export const itemsIn = (parts: SyntaxNode[]): SyntaxNode[][] =>
  splitAt(parts, ',').filter((item) => item.length > 0);

export const readName = (source: FormulaSource, node: SyntaxNode): string =>
  textOf(source, node).normalize('NFKC');
