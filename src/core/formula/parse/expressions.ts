import type { SyntaxNode } from '@lezer/common';
import { quote } from '../../text/input-error.ts';
import { Fault } from '../fault.ts';
import {
  BINARY_OPERATORS,
  type BinaryOperator,
  type CollectionType,
  type Expression,
  type ExpressionOf,
  type ForClause,
  type UnaryOperator,
} from '../syntax.ts';
import { isNameIn } from '../vocabulary.ts';
import { readNumber, readString } from './literals.ts';
import { isLogic, readLogic } from './logic.ts';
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
  tupleOf,
  type FormulaSource,
} from './source.ts';

type Reader = (source: FormulaSource, node: SyntaxNode, parts: SyntaxNode[]) => Expression;

/** Reads parts that must be a single expression. An extra part, such as a star, is refused. */
function readOne(source: FormulaSource, parts: SyntaxNode[]): Expression {
  if (parts.length === 1) return readExpression(source, parts[0]);
  throw outsideSubset(source, parts.find(({ name }) => /^(\*|AssignOp|,)/.test(name)) ?? parts[0]);
}

/** An item of a list or a call, which may have a star. */
function readItem(source: FormulaSource, parts: SyntaxNode[]): Expression {
  if (textOf(source, parts[0]) !== '*') return readOne(source, parts);
  const value = readOne(source, parts.slice(1));
  return { kind: 'starred', value, ...spanning(parts[0], value) };
}

/** One expression, or several with commas, which make a tuple. */
export function readExpressions(source: FormulaSource, parts: SyntaxNode[]): Expression {
  if (!parts.some(({ name }) => name === ',')) return readOne(source, parts);
  const items = itemsIn(parts).map((item) => readItem(source, item));
  return tupleOf(items, spanning(parts[0], parts.at(-1)));
}

export function asTarget(node: Expression): Expression {
  if (node.kind === 'name' || node.kind === 'index' || node.kind === 'slice') return node;
  if (node.kind !== 'collection' || !/list|tuple/.test(node.type))
    throw new Fault(
      'Only a name or an item, such as x or x[0], can be assigned to. To compare, write ==.',
      node,
    );
  const stars = node.items.filter(({ kind }) => kind === 'starred');
  if (stars.length > 1) throw new Fault('Only one name here can have a *.', stars[1]);
  for (const item of node.items) asTarget(item.kind === 'starred' ? item.value : item);
  return node;
}

function readLoop(source: FormulaSource, parts: SyntaxNode[]): ForClause {
  const [head, ...conditions] = splitAt(parts, 'if');
  const [target, items] = splitAt(head, 'in');
  return {
    target: asTarget(readExpressions(source, target)),
    items: readOne(source, items),
    conditions: conditions.map((condition) => readOne(source, condition)),
  };
}

/** `key: value`, as a tuple. */
function readEntry(source: FormulaSource, parts: SyntaxNode[]): Expression {
  const items = splitAt(parts, ':').map((side) => readOne(source, side));
  return tupleOf(items, spanning(parts[0], parts.at(-1)));
}

function readComprehension(
  source: FormulaSource,
  parts: SyntaxNode[],
  type: CollectionType | 'generator',
): Expression {
  const async = parts.find(({ name }) => name === 'async');
  if (async) throw outsideSubset(source, async);
  const [item, ...loops] = splitAt(parts, 'for');
  return {
    kind: 'comprehension',
    type,
    item: (type === 'dict' ? readEntry : readOne)(source, item),
    loops: loops.map((loop) => readLoop((source = deeper(source, loop[0])), loop)),
    ...spanning(parts[0], parts.at(-1)),
  };
}

/** In `f(x for a, b in pairs)` the only commas allowed are those between a `for` and its `in`. */
function readGeneratorArgument(
  source: FormulaSource,
  list: SyntaxNode,
  parts: SyntaxNode[],
): Expression {
  let isInTarget = false;
  for (const { name } of parts) {
    if (name === 'for' || name === 'in') isInTarget = name === 'for';
    if (name === 'AssignOp' || (name === ',' && !isInTarget))
      throw new Fault(
        'Beside other arguments, a generator needs its own brackets, as in max((x for x in a), default=0).',
        list,
      );
  }
  return readComprehension(source, parts, 'generator');
}

export function readArguments(
  source: FormulaSource,
  list: SyntaxNode,
): Pick<ExpressionOf<'call'>, 'args' | 'keywords'> {
  const parts = partsOf(list).slice(1, -1);
  if (parts.some(({ name }) => name === 'for'))
    return { args: [readGeneratorArgument(source, list, parts)], keywords: [] };
  const [args, keywords] = [[] as Expression[], new Map<string, Expression>()];
  for (const item of itemsIn(parts)) {
    if (item.length < 3 || textOf(source, item[1]) !== '=') {
      const arg = readItem(source, item);
      if (keywords.size > 0 && arg.kind !== 'starred')
        throw new Fault('Put this argument before those that have names.', arg);
      args.push(arg);
      continue;
    }
    const name = readName(source, item[0]);
    if (keywords.has(name)) throw new Fault(`${name}= is given twice. Delete one.`, item[0]);
    keywords.set(name, readOne(source, item.slice(2)));
  }
  return { args, keywords: [...keywords] };
}

const readMember: Reader = (source, node, [subject, subscript, property]) => {
  const [of, span] = [readExpression(source, subject), spanning(node)];
  if (property) {
    const name = readName(source, property);
    if (!name.startsWith('_')) return { kind: 'attribute', of, name, ...span };
    throw new Fault(
      `A formula cannot use ${quote(name)}. Write len(x) for x.__len__(), a + b for a.__add__(b), and so on.`,
      property,
    );
  }
  const inside = partsOf(subscript).slice(1, -1);
  if (inside.length > 1 || inside[0].name !== 'Slice')
    return { kind: 'index', of, index: readExpressions(source, inside), ...span };
  const written = splitAt(partsOf(inside[0]), ':');
  const bounds = [0, 1, 2].map((i) =>
    written[i]?.length > 0 ? readOne(source, written[i]) : constant(null, node),
  );
  return { kind: 'slice', of, bounds, ...span };
};

export function readOperator(source: FormulaSource, sign: SyntaxNode): BinaryOperator {
  const text = textOf(source, sign).replace('=', '');
  const operator = BINARY_OPERATORS.find((known) => known === text);
  if (!operator) throw outsideSubset(source, sign);
  return operator;
}

const collection =
  (type: CollectionType): Reader =>
  (source, node, parts) => ({
    kind: 'collection',
    type,
    items: itemsIn(parts.slice(1, -1)).map((item) =>
      (type === 'dict' ? readEntry : readItem)(source, item),
    ),
    ...spanning(node),
  });

const comprehension =
  (type: CollectionType | 'generator'): Reader =>
  (source, node, parts) => ({
    ...readComprehension(source, parts.slice(1, -1), type),
    ...spanning(node),
  });

const string: Reader = (source, node) => readString(source, node, readExpression);

/** By the name of Lezer's node. Any other node is outside the subset. */
const READERS: Record<string, Reader> = {
  Number: readNumber,
  String: string,
  FormatString: string,
  ContinuedString: string,
  Boolean: (source, node) => constant(textOf(source, node) === 'True', node),
  None: (_, node) => constant(null, node),
  VariableName: (source, node) => ({
    kind: 'name',
    name: readName(source, node),
    ...spanning(node),
  }),
  ParenthesizedExpression: (source, _, parts) => readOne(source, parts.slice(1, -1)),
  ArrayExpression: collection('list'),
  TupleExpression: collection('tuple'),
  SetExpression: collection('set'),
  DictionaryExpression: collection('dict'),
  ArrayComprehensionExpression: comprehension('list'),
  ComprehensionExpression: comprehension('generator'),
  SetComprehensionExpression: comprehension('set'),
  DictionaryComprehensionExpression: comprehension('dict'),
  ConditionalExpression: (source, node, [ifTrue, , condition, , ifFalse]) => ({
    kind: 'conditional',
    ifTrue: readExpression(source, ifTrue),
    condition: readExpression(source, condition),
    ifFalse: readExpression(source, ifFalse),
    ...spanning(node),
  }),
  UnaryExpression(source, node, [sign, written]) {
    const [operator, operand] = [
      textOf(source, sign) as UnaryOperator,
      readExpression(source, written),
    ];
    if (operator === '-' && operand.kind === 'constant' && typeof operand.value === 'number')
      return constant(0 - operand.value, node);
    return { kind: 'unary', operator, operand, ...spanning(node) };
  },
  BinaryExpression: (source, node, [left, sign, right]) => ({
    kind: 'binary',
    operator: readOperator(source, sign),
    left: readExpression(source, left),
    right: readExpression(source, right),
    ...spanning(node),
  }),
  CallExpression: (source, node, [callee, list]) => ({
    kind: 'call',
    callee: readExpression(source, callee),
    ...readArguments(source, list),
    ...spanning(node),
  }),
  MemberExpression: readMember,
  LambdaExpression(source, node, parts) {
    const list = parts.find(({ name }) => name === 'ParamList');
    const value = readExpression(source, parts.at(-1)!);
    return {
      kind: 'function',
      ...readParameters(source, list, 'lambda', readExpression),
      body: [{ kind: 'return', value, ...spanning(value) }],
      ...spanning(node),
    };
  },
};

export function readExpression(outer: FormulaSource, node: SyntaxNode): Expression {
  const source = deeper(outer, node);
  if (isLogic(node)) return readLogic(source, node, readExpression);
  if (!isNameIn(READERS, node.name)) throw outsideSubset(source, node);
  return READERS[node.name](source, node, partsOf(node));
}
