import type { SyntaxNode } from '@lezer/common';
import { Fault, type TextSpan } from '../fault.ts';
import { allNodesOf, type Branch, type Expression, type Statement } from '../syntax.ts';
import { isNameIn } from '../vocabulary.ts';
import {
  asTarget,
  readArguments,
  readExpression,
  readExpressions,
  readOperator,
} from './expressions.ts';
import { readImport } from './imports.ts';
import { readParameters } from './parameters.ts';
import {
  constant,
  deeper,
  itemsIn,
  outsideSubset,
  partsOf,
  readName,
  spanning,
  splitAt,
  textOf,
  type FormulaSource,
} from './source.ts';

type Reader = (source: FormulaSource, node: SyntaxNode, parts: SyntaxNode[]) => Statement[];

/** The text before this node on its line. For the first node on a line, that is the indentation. */
const indentOf = ({ text }: FormulaSource, { from }: TextSpan): string =>
  from === 0 ? '' : text.slice(text.lastIndexOf('\n', from - 1) + 1, from);

/** Lezer accepts uneven indentation, which Python refuses. */
function checkIndent(source: FormulaSource, node: SyntaxNode, indent: string): void {
  if (indentOf(source, node) === indent) return;
  throw new Fault(
    'This line is not indented like the others in its block. Start each with the same spaces.',
    node,
  );
}

/** Reads the lines after a colon. */
function readBody(source: FormulaSource, body: SyntaxNode): Statement[] {
  const [, ...nodes] = partsOf(body);
  const [indent, outer] = [indentOf(source, nodes[0]), indentOf(source, body.parent!)];
  const isOnOwnLine = indent.trim() === '';
  if (isOnOwnLine && !(indent.startsWith(outer) && indent !== outer))
    throw new Fault('Indent this line further than the line with the colon above it.', nodes[0]);
  return readBlock(deeper(source, body), nodes);
}

/** Reads the `else` of an `if`, a `for` or a `while`. */
function readElse(source: FormulaSource, node: SyntaxNode): Statement[] {
  const keyword = node.getChild('else');
  if (!keyword) return [];
  checkIndent(source, keyword, indentOf(source, node));
  return readBody(source, node.getChildren('Body').at(-1)!);
}

/** Whether the text has its own variable with one of these names, which then lose their special meaning. */
const assigns = ({ text }: FormulaSource, names: string): boolean =>
  new RegExp(String.raw`(^|;)[ \t]*(${names}) *=(?!=)`, 'm').test(text);

/** A script's own test code, which Python does not run either when the script is imported. */
const MAIN_GUARD = /^__name__\s*==\s*(['"])__main__\1$/;

function isMainGuard(source: FormulaSource, node: SyntaxNode): boolean {
  const parts = node.name === 'IfStatement' ? partsOf(node) : [];
  return (
    parts.length === 3 && MAIN_GUARD.test(textOf(source, parts[1])) && !assigns(source, '__name__')
  );
}

/** Leaves out a `def main` that only the script's test code names. */
export function withoutMain(source: FormulaSource, nodes: SyntaxNode[]): SyntaxNode[] {
  const naming = nodes.filter((node) => /\bmain\b/.test(textOf(source, node)));
  const [main, other] = naming.filter((node) => !isMainGuard(source, node));
  const isUnused = main && !other && /^def main\b/.test(textOf(source, main));
  return isUnused && naming.length > 1 ? nodes.filter((node) => node !== main) : nodes;
}

const readIf: Reader = (source, node, parts) => {
  if (isMainGuard(source, node)) return [];
  const branches: Branch[] = [];
  for (let i = 0; parts[i] && parts[i].name !== 'else'; i += 3) {
    const [keyword, condition, body] = parts.slice(i);
    checkIndent(source, keyword, indentOf(source, node));
    if (condition.name === 'Body')
      throw new Fault('Put a condition after elif, or use else.', keyword);
    branches.push({
      condition: readExpression(source, condition),
      body: readBody(source, body),
      ...spanning(keyword, condition),
    });
  }
  return [{ kind: 'if', branches, otherwise: readElse(source, node), ...spanning(node) }];
};

const readLoop: Reader = (source, node, parts) => {
  if (parts[0].name === 'async') throw outsideSubset(source, parts[0]);
  const [[keyword, ...head]] = splitAt(parts, 'Body');
  const [first, items] = splitAt(head, 'in').map((side) => readExpressions(source, side));
  const loop = {
    header: spanning(keyword, head.at(-1)),
    body: readBody({ ...source, isInLoop: true }, node.getChild('Body')!),
    otherwise: readElse(source, node),
    ...spanning(node),
  };
  if (keyword.name === 'while') return [{ kind: 'while', condition: first, ...loop }];
  return [{ kind: 'for', target: asTarget(first), items, ...loop }];
};

/** `@a.b(c)` as the expression `a.b(c)`. */
function readDecorator(source: FormulaSource, node: SyntaxNode): Expression {
  const [first, ...properties] = node.getChildren('VariableName');
  const callee = properties.reduce(
    (of, property): Expression => ({
      kind: 'attribute',
      of,
      name: readName(source, property),
      ...spanning(first, property),
    }),
    readExpression(source, first),
  );
  const list = node.getChild('ArgList');
  return list
    ? { kind: 'call', callee, ...readArguments(source, list), ...spanning(first, list) }
    : callee;
}

function readDefinition(
  source: FormulaSource,
  node: SyntaxNode,
  decorators: SyntaxNode[],
): Statement[] {
  if (node.name !== 'FunctionDefinition') throw outsideSubset(source, node);
  const [keyword, name] = partsOf(node);
  if (keyword.name === 'async') throw outsideSubset(source, keyword);
  const list = node.getChild('ParamList')!;
  const defined: Expression = {
    kind: 'function',
    ...readParameters(source, list, readName(source, name), readExpression),
    body: readBody({ ...source, isInLoop: false }, node.getChild('Body')!),
    ...spanning(node),
  };
  const value = decorators.reduceRight((inner, decorator): Expression => {
    checkIndent(source, decorator, indentOf(source, node));
    const callee = readDecorator(source, decorator);
    return { kind: 'call', callee, args: [inner], keywords: [], ...spanning(callee) };
  }, defined);
  const targets = [readExpression(source, name)];
  return [{ kind: 'assign', value, targets, isDef: true, ...spanning(keyword, list) }];
}

/** The right side of `Word = tuple[int, ...]`, which only names a type for hints. */
const TYPE_ALIAS =
  /^(list|tuple|set|dict|[A-Z][a-z]+)\[[\w\s,.|[\]]*\b(int|str|bool)\b[\w\s,.|[\]]*\]$/;

const readAssignment: Reader = (source, node, parts) => {
  const sides = splitAt(
    parts.filter(({ name }) => name !== 'TypeDef'),
    'AssignOp',
  );
  const isAlias =
    TYPE_ALIAS.test(textOf(source, parts.at(-1)!)) && !assigns(source, 'int|str|bool');
  if (sides.length === 1 || isAlias) return [];
  const targets = sides.slice(0, -1).map((side) => asTarget(readExpressions(source, side)));
  return [
    { kind: 'assign', value: readExpressions(source, sides.at(-1)!), targets, ...spanning(node) },
  ];
};

const readUpdate: Reader = (source, node, parts) => {
  const [target, value] = splitAt(parts, 'UpdateOp').map((side) => readExpressions(source, side));
  if (asTarget(target).kind === 'collection')
    throw new Fault('Update one name at a time, as in: x += 1', target);
  const operator = readOperator(source, node.getChild('UpdateOp')!);
  return [{ kind: 'update', target, operator, value, ...spanning(node) }];
};

const readUnused: Reader = (source, node, parts) => {
  const isNote = parts.length === 1 && /^(String|ContinuedString|Ellipsis)$/.test(parts[0].name);
  if (isNote) return [];
  const value = readExpressions(source, parts);
  if (allNodesOf(value).some(({ kind }) => kind === 'call'))
    return [{ kind: 'evaluate', value, ...spanning(node) }];
  throw new Fault('This value is not used. Put return before it, or assign it to a name.', node);
};

const readAssertion: Reader = (source, node, [, ...parts]) => {
  const [[test], message, extra] = itemsIn(parts);
  if (extra) throw new Fault('assert takes a condition, and at most one message.', extra[0]);
  const span = spanning(node, test);
  const failure: Statement = {
    kind: 'raise',
    what: 'This assertion fails',
    message: message && readExpression({ ...source, isInMessage: true }, message[0]),
    ...span,
  };
  const branches = [{ condition: readExpression(source, test), body: [], ...span }];
  return [{ kind: 'if', branches, otherwise: [failure], ...span }];
};

/** Nothing can catch an exception, so only its name and its message are read. */
const readRaise: Reader = (source, node, [, raised]) => {
  const [name, list] = raised?.name === 'CallExpression' ? partsOf(raised) : [raised];
  const what = `The formula raises ${name?.name === 'VariableName' ? readName(source, name) : 'an error'}`;
  const [message] = list ? readArguments({ ...source, isInMessage: true }, list).args : [];
  return [{ kind: 'raise', what, message, ...spanning(node) }];
};

const readJump =
  (kind: 'break' | 'continue'): Reader =>
  (source, node) => {
    if (source.isInLoop) return [{ kind, ...spanning(node) }];
    throw new Fault(`${kind} is not inside a loop. Indent it under the for or the while.`, node);
  };

/** By the name of Lezer's node. Any other node is outside the subset. */
const READERS: Record<string, Reader> = {
  AssignStatement: readAssignment,
  UpdateStatement: readUpdate,
  ExpressionStatement: readUnused,
  IfStatement: readIf,
  WhileStatement: readLoop,
  ForStatement: readLoop,
  BreakStatement: readJump('break'),
  ContinueStatement: readJump('continue'),
  PassStatement: () => [],
  TypeDefinition: () => [],
  AssertStatement: readAssertion,
  RaiseStatement: readRaise,
  ImportStatement: readImport,
  FunctionDefinition: (source, node) => readDefinition(source, node, []),
  DecoratedStatement: (source, _, parts) =>
    readDefinition(source, parts.at(-1)!, parts.slice(0, -1)),
  ReturnStatement(source, node, [, ...parts]) {
    const value = parts.length > 0 ? readExpressions(source, parts) : constant(null, node);
    return [{ kind: 'return', value, ...spanning(node) }];
  },
  DeleteStatement: (source, node, [, ...parts]) =>
    itemsIn(parts).map((item) => {
      const target = readExpressions(source, item);
      if (target.kind === 'index' || target.kind === 'slice')
        return { kind: 'delete', target, ...spanning(node) };
      throw new Fault('A formula can delete only items, as in del x[0]. Leave this out.', target);
    }),
  StatementGroup: (source, _, parts) =>
    parts.flatMap((part) => (part.name === ';' ? [] : readStatement(source, part))),
};

function readStatement(source: FormulaSource, node: SyntaxNode): Statement[] {
  if (!isNameIn(READERS, node.name)) throw outsideSubset(source, node);
  return READERS[node.name](source, node, partsOf(node));
}

export function readBlock(source: FormulaSource, nodes: SyntaxNode[]): Statement[] {
  return nodes.flatMap((node) => {
    checkIndent(source, node, indentOf(source, nodes[0]));
    return readStatement(source, node);
  });
}
