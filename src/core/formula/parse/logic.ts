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
  type ReadExpression,
} from './source.ts';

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

/** CPython decides for itself when two equal numbers or strings are one object, so `is` may not ask. */
function checkIdentity(operators: Comparison[], operands: Expression[]): void {
  const isSingleton = (node: Expression): boolean =>
    node.kind === 'constant' && (node.value === null || typeof node.value === 'boolean');
  for (const [i, operator] of operators.entries())
    if (operator.startsWith('is') && !operands.slice(i, i + 2).some(isSingleton))
      throw new Fault(
        'A formula can use “is” only with None, True or False. Compare with == or !=.',
        spanning(operands[i], operands[i + 1]),
      );
}

function readComparison(
  source: FormulaSource,
  tokens: SyntaxNode[],
  read: ReadExpression,
): Expression {
  const operators: Comparison[] = [];
  const operands: Expression[] = [];
  let words: SyntaxNode[] = [];
  for (const token of tokens) {
    if (textOf(source, token) === '<>') throw outsideSubset(source, token);
    if (isOperator(token)) {
      words.push(token);
      continue;
    }
    const operator = words.map((word) => textOf(source, word)).join(' ');
    if (operator.endsWith('not') && operator !== 'is not')
      throw new Fault(
        'After a comparison, “not” needs brackets, as in a == (not b).',
        words.at(-1),
      );
    if (operator) operators.push(operator as Comparison);
    operands.push(read(source, token));
    words = [];
  }
  if (operators.length === 0) return operands[0];
  checkIdentity(operators, operands);
  return { kind: 'compare', operators, operands, ...spanning(tokens[0], tokens.at(-1)) };
}

function regroup(source: FormulaSource, tokens: SyntaxNode[], read: ReadExpression): Expression {
  const span = spanning(tokens[0], tokens.at(-1));
  for (const kind of ['or', 'and'] as const) {
    const groups = splitAt(tokens, kind);
    if (groups.length > 1)
      return { kind, operands: groups.map((group) => regroup(source, group, read)), ...span };
  }
  if (tokens[0].name !== 'not') return readComparison(source, tokens, read);
  return {
    kind: 'unary',
    operator: 'not',
    operand: regroup(deeper(source, span), tokens.slice(1), read),
    ...span,
  };
}

export function readLogic(
  source: FormulaSource,
  node: SyntaxNode,
  read: ReadExpression,
): Expression {
  return regroup(source, flatten(node), read);
}
