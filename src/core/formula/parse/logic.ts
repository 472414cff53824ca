/**
 * `or`, `and`, `not` and comparisons. Lezer groups `not a and b` as `not (a and b)`, and `a < b < c` as
 * `(a < b) < c`. So their nodes are flattened into tokens here, and grouped again by Python's rules.
 */

import type { SyntaxNode } from '@lezer/common';
import { Fault } from '../fault.ts';
import type { Comparison, Expression } from '../syntax.ts';
import {
  deeper,
  outsideSubset,
  partsOf,
  spanning,
  splitAt,
  textOf,
  type FormulaSource,
} from './source.ts';

type ReadOperand = (source: FormulaSource, node: SyntaxNode) => Expression;

const OPERATORS = ['or', 'and', 'not', 'in', 'is', 'CompareOp'];

const isOperator = ({ name }: SyntaxNode): boolean => OPERATORS.includes(name);

export function isLogic(node: SyntaxNode): boolean {
  return /^(Binary|Unary)Expression$/.test(node.name) && partsOf(node).some(isOperator);
}

function flatten(node: SyntaxNode): SyntaxNode[] {
  const tokens: SyntaxNode[] = [];
  for (const waiting = [node]; waiting.length > 0;) {
    const next = waiting.pop()!;
    if (isLogic(next)) waiting.push(...partsOf(next).reverse());
    else tokens.push(next);
  }
  return tokens;
}

function readComparison(
  source: FormulaSource,
  tokens: SyntaxNode[],
  read: ReadOperand,
): Expression {
  const operators: Comparison[] = [];
  const operands: Expression[] = [];
  for (const [i, token] of tokens.entries()) {
    const text = textOf(source, token);
    if (!isOperator(token)) operands.push(read(source, token));
    else if (text === 'is' || text === '<>') throw outsideSubset(source, token);
    else if (text !== 'not')
      operators.push(tokens[i - 1].name === 'not' ? 'not in' : (text as Comparison));
    else if (tokens[i + 1].name !== 'in')
      throw new Fault('After a comparison, “not” needs brackets, as in a == (not b).', token);
  }
  if (operators.length === 0) return operands[0];
  return { kind: 'compare', operators, operands, ...spanning(tokens[0], tokens.at(-1)) };
}

function regroup(source: FormulaSource, tokens: SyntaxNode[], read: ReadOperand): Expression {
  const span = spanning(tokens[0], tokens.at(-1));
  for (const kind of ['or', 'and'] as const) {
    const groups = splitAt(tokens, kind);
    if (groups.length > 1)
      return { kind, operands: groups.map((group) => regroup(source, group, read)), ...span };
  }
  if (tokens[0].name !== 'not') return readComparison(source, tokens, read);
  return { kind: 'not', operand: regroup(deeper(source, span), tokens.slice(1), read), ...span };
}

export function readLogic(source: FormulaSource, node: SyntaxNode, read: ReadOperand): Expression {
  return regroup(source, flatten(node), read);
}
