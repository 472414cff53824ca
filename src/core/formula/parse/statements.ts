import type { SyntaxNode, Tree } from '@lezer/common';
import { parser } from '@lezer/python';
import { quote } from '../../text/input-error.ts';
import { Fault, type TextSpan } from '../fault.ts';
import type { Branch, Statement } from '../syntax.ts';
import { readExpression, readOne } from './expressions.ts';
import { readName } from './literals.ts';
import {
  deeper,
  outsideSubset,
  partsOf,
  spanning,
  textOf,
  tooDeep,
  type FormulaSource,
} from './source.ts';

/** The text before this node on its line. For the first node on a line, that is the indentation. */
const indentOf = ({ text }: FormulaSource, { from }: TextSpan): string =>
  text.slice(text.lastIndexOf('\n', from - 1) + 1, from);

/** Lezer accepts uneven indentation, which Python refuses. */
function checkIndent(source: FormulaSource, node: SyntaxNode, indent: string): void {
  if (indentOf(source, node) === indent) return;
  throw new Fault(
    'This line is not indented like the others in its block. Start each with the same spaces.',
    node,
  );
}

/** `outer` is the indentation of the line with `if`, `elif` or `else`. */
function readBody(source: FormulaSource, body: SyntaxNode, outer: string): Statement[] {
  const [, ...nodes] = partsOf(body);
  const indent = indentOf(source, nodes[0]);
  const isOnOwnLine = indent.trim() === '';
  if (isOnOwnLine && !(indent.startsWith(outer) && indent !== outer))
    throw new Fault('Indent this line further than the if above it.', nodes[0]);
  return readBlock(deeper(source, body), nodes);
}

function readIf(source: FormulaSource, node: SyntaxNode): Statement {
  const indent = indentOf(source, node);
  const branches: Branch[] = [];
  let otherwise: Statement[] = [];
  for (const parts = partsOf(node); parts.length > 0;) {
    const keyword = parts.shift()!;
    checkIndent(source, keyword, indent);
    const next = parts.shift()!;
    if (keyword.name === 'else') otherwise = readBody(source, next, indent);
    else if (next.name === 'Body')
      throw new Fault('Put a condition after elif, or use else.', next);
    else
      branches.push({
        condition: readExpression(source, next),
        body: readBody(source, parts.shift()!, indent),
        ...spanning(keyword, next),
      });
  }
  return { kind: 'if', branches, otherwise, ...spanning(node) };
}

function readAssignment(source: FormulaSource, node: SyntaxNode): Statement {
  const [target, sign, ...value] = partsOf(node);
  const isChained = value.some(({ name }) => name === 'AssignOp');
  if (target.name !== 'VariableName' || sign.name !== 'AssignOp' || isChained)
    throw new Fault('Assign to one name at a time, as in: v = u[1:]', node);
  const name = readName(source, target);
  return { kind: 'assign', name, value: readOne(source, value), ...spanning(node) };
}

function readStatement(source: FormulaSource, node: SyntaxNode): Statement[] {
  if (node.name === 'IfStatement') return [readIf(source, node)];
  if (node.name === 'AssignStatement') return [readAssignment(source, node)];
  if (node.name === 'StatementGroup')
    return partsOf(node).flatMap((part) => (part.name === ';' ? [] : readStatement(source, part)));
  if (node.name !== 'ReturnStatement') throw outsideSubset(source, node);
  const [, ...value] = partsOf(node);
  if (value.length === 0) throw new Fault('Put a value after return, such as necklace(u).', node);
  return [{ kind: 'return', value: readOne(source, value), ...spanning(node) }];
}

function readBlock(source: FormulaSource, nodes: SyntaxNode[]): Statement[] {
  return nodes.flatMap((node) => {
    checkIndent(source, node, indentOf(source, nodes[0]));
    return readStatement(source, node);
  });
}

function syntaxFault(source: FormulaSource, error: SyntaxNode): Fault {
  const within = error.parent?.name ?? '';
  const rest = source.text.slice(error.from).split('\n')[0].trim();
  const advice = /^(Body|IfStatement)$/.test(within)
    ? 'An if needs a condition, a colon, and then an indented line. To compare, write ==.'
    : /[‘’“”]/.test(rest)
      ? 'Use straight quotes.'
      : 'Look for a missing value, bracket, quote or operator.';
  const isAtEnd = rest === '' || textOf(source, error).startsWith('\n');
  const what = isAtEnd ? 'The line ends too soon.' : `Python cannot read ${quote(rest)} here.`;
  return new Fault(`${what} ${advice}`, error);
}

/** Lezer gives up on a tree some 700 levels deep, and reports that as a syntax error. */
const LEZER_DEPTH = 500;

function checkSyntax(source: FormulaSource, tree: Tree): void {
  let depth = 0;
  let deepest = 0;
  tree.iterate({
    enter({ type, node }) {
      deepest = Math.max(deepest, ++depth);
      if (type.isError) throw deepest > LEZER_DEPTH ? tooDeep(node) : syntaxFault(source, node);
    },
    leave: () => void depth--,
  });
}

const hasReturn = (block: Statement[]): boolean =>
  block.some((statement) =>
    statement.kind === 'if'
      ? [...statement.branches.map(({ body }) => body), statement.otherwise].some(hasReturn)
      : statement.kind === 'return',
  );

/** Throws a Fault for anything that is not Python, or is outside the subset. */
export function parseFormula(text: string): Statement[] {
  const source = { text, depth: 0 };
  const tree = parser.parse(text);
  checkSyntax(source, tree);
  const block = readBlock(source, partsOf(tree.topNode));
  if (hasReturn(block)) return block;
  throw new Fault(
    'The formula never returns. End it with a line such as: return necklace(u)',
    block.at(-1),
  );
}
