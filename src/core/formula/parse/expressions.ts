import type { SyntaxNode } from '@lezer/common';
import { quote } from '../../text/input-error.ts';
import { Fault, type TextSpan } from '../fault.ts';
import type { Arithmetic, Expression, ForClause } from '../syntax.ts';
import { FUNCTIONS, isNameIn, METHODS, type Signature } from '../vocabulary.ts';
import { readName, readNumber, readString } from './literals.ts';
import { isLogic, readLogic } from './logic.ts';
import {
  deeper,
  outsideSubset,
  partsOf,
  spanning,
  splitAt,
  textOf,
  type FormulaSource,
} from './source.ts';

type Reader = (source: FormulaSource, node: SyntaxNode, parts: SyntaxNode[]) => Expression;

/** Reads parts that must be a single expression. An extra part, such as a comma or a star, is refused. */
export function readOne(source: FormulaSource, parts: SyntaxNode[]): Expression {
  if (parts.length === 1) return readExpression(source, parts[0]);
  throw outsideSubset(source, parts.find(({ name }) => name === ',') ?? parts[0]);
}

/** The comma-separated items between two brackets. A trailing comma is allowed. */
const itemsIn = (parts: SyntaxNode[]): SyntaxNode[][] =>
  splitAt(parts.slice(1, -1), ',').filter((item) => item.length > 0);

function readLoop(source: FormulaSource, parts: SyntaxNode[]): ForClause {
  const [[name, keyword, items], ...conditions] = splitAt(parts, 'if');
  if (name.name !== 'VariableName' || keyword?.name !== 'in')
    throw new Fault('Put one name between for and in, as in: for x in rotations(u)', name);
  return {
    name: readName(source, name),
    items: readExpression(source, items),
    conditions: conditions.map((condition) => readOne(source, condition)),
  };
}

function readComprehension(
  source: FormulaSource,
  parts: SyntaxNode[],
  isLazy: boolean,
): Expression {
  const async = parts.find(({ name }) => name === 'async');
  if (async) throw outsideSubset(source, async);
  const [item, ...loops] = splitAt(parts, 'for');
  return {
    kind: 'comprehension',
    isLazy,
    item: readOne(source, item),
    loops: loops.map((loop) => readLoop((source = deeper(source, loop[0])), loop)),
    ...spanning(parts[0], parts.at(-1)),
  };
}

const usageOf = (name: string, { call }: Signature): string => `Call it as ${name}${call}.`;

/** The keyword argument, such as `base=2`, if any. It must come last, and be the one that the signature allows. */
function findNamed(
  source: FormulaSource,
  items: SyntaxNode[][],
  name: string,
  signature: Signature,
): SyntaxNode[] | undefined {
  const named = items.find((item) => item[1]?.name === 'AssignOp');
  if (!named) return undefined;
  const keyword = textOf(source, named[0]);
  if (named === items.at(-1) && keyword === signature.keyword) return named;
  throw new Fault(
    keyword === 'key'
      ? 'A formula cannot use key=. Compare lists instead, as in max([runs(x), x] for x in rotations(u))[1].'
      : `${name} cannot take this argument by name. ${usageOf(name, signature)}`,
    named[0],
  );
}

function readArguments(
  source: FormulaSource,
  list: SyntaxNode,
  name: string,
  signature: Signature,
): { args: Expression[]; keyword?: Expression } {
  const parts = partsOf(list);
  const items = itemsIn(parts);
  const named = findNamed(source, items, name, signature);
  const isGenerator = parts.some((part) => part.name === 'for');
  if (isGenerator && (named || parts.some((part) => part.name === ',')))
    throw new Fault(
      'Put only one name after “for”. If the call has other arguments, bracket the generator: max((x for x in a), default=0).',
      list,
    );
  const args = isGenerator
    ? [readComprehension(source, items[0], true)]
    : items.filter((item) => item !== named).map((item) => readOne(source, item));
  const [least, most] = signature.takes;
  // In Lambda(x, 2, r=3) the named argument repeats the second.
  const isRepeated = named !== undefined && most === 2 && args.length === 2;
  if (args.length < least || args.length > most || isRepeated)
    throw new Fault(`${name} has the wrong number of arguments. ${usageOf(name, signature)}`, list);
  if (named && textOf(source, named[1]) !== '=') throw outsideSubset(source, named[1]);
  return { args, keyword: named && readOne(source, named.slice(2)) };
}

const unknownMethod = (name: string, at: TextSpan): Fault =>
  new Fault(
    `${quote(name)} is not a method call that a formula can make. The methods are ${Object.keys(METHODS).join(', ')}, as in u.count('1').`,
    at,
  );

const readCall: Reader = (source, node, [callee, list]) => {
  const [of, dot, property] = callee.name === 'MemberExpression' ? partsOf(callee) : [];
  if (dot?.name === '.') {
    const name = textOf(source, property);
    if (!isNameIn(METHODS, name)) throw unknownMethod(name, property);
    const { args } = readArguments(source, list, name, METHODS[name]);
    return { kind: 'method', name, of: readExpression(source, of), args, ...spanning(node) };
  }
  const name = callee.name === 'VariableName' ? readName(source, callee) : textOf(source, callee);
  if (!isNameIn(FUNCTIONS, name))
    throw new Fault(
      `There is no function ${quote(name)}. The functions are ${Object.keys(FUNCTIONS).join(', ')}.`,
      callee,
    );
  const given = readArguments(source, list, name, FUNCTIONS[name]);
  return { kind: 'call', name, ...given, ...spanning(node) };
};

const readSubscript: Reader = (source, node, [subject, subscript, property]) => {
  if (property) throw unknownMethod(textOf(source, property), property);
  const of = readExpression(source, subject);
  const inside = partsOf(subscript).slice(1, -1);
  if (inside.length > 1 || inside[0].name !== 'Slice')
    return { kind: 'index', of, index: readOne(source, inside), ...spanning(node) };
  const bounds = splitAt(partsOf(inside[0]), ':').map((bound) =>
    bound.length === 0 ? undefined : readOne(source, bound),
  );
  return { kind: 'slice', of, bounds, ...spanning(node) };
};

const constant = (value: number | string | boolean, node: SyntaxNode): Expression => ({
  kind: 'constant',
  value,
  ...spanning(node),
});

/** By the name of Lezer's node. Any other node is outside the subset. */
const READERS: Record<string, Reader> = {
  Number: (source, node) => constant(readNumber(source, node), node),
  String: (source, node) => constant(readString(source, node), node),
  Boolean: (source, node) => constant(textOf(source, node) === 'True', node),
  VariableName: (source, node) => ({
    kind: 'name',
    name: readName(source, node),
    ...spanning(node),
  }),
  ParenthesizedExpression: (source, _, parts) => readOne(source, parts.slice(1, -1)),
  ArrayExpression: (source, node, parts) => ({
    kind: 'list',
    items: itemsIn(parts).map((item) => readOne(source, item)),
    ...spanning(node),
  }),
  ArrayComprehensionExpression: (source, _, parts) =>
    readComprehension(source, parts.slice(1, -1), false),
  ComprehensionExpression: (source, _, parts) =>
    readComprehension(source, parts.slice(1, -1), true),
  ConditionalExpression: (source, node, [ifTrue, , condition, , ifFalse]) => ({
    kind: 'conditional',
    ifTrue: readExpression(source, ifTrue),
    condition: readExpression(source, condition),
    ifFalse: readExpression(source, ifFalse),
    ...spanning(node),
  }),
  UnaryExpression(source, node, [sign, operand]) {
    if (sign.name !== 'ArithOp') throw outsideSubset(source, sign);
    const kind = textOf(source, sign) === '-' ? 'minus' : 'plus';
    return { kind, operand: readExpression(source, operand), ...spanning(node) };
  },
  BinaryExpression(source, node, [left, sign, right]) {
    const operator = textOf(source, sign) as Arithmetic;
    if (!['+', '-', '*', '//', '%'].includes(operator)) throw outsideSubset(source, sign);
    return {
      kind: 'arithmetic',
      operator,
      left: readExpression(source, left),
      right: readExpression(source, right),
      ...spanning(node),
    };
  },
  CallExpression: readCall,
  MemberExpression: readSubscript,
};

export function readExpression(outer: FormulaSource, node: SyntaxNode): Expression {
  const source = deeper(outer, node);
  if (isLogic(node)) return readLogic(source, node, readExpression);
  if (!isNameIn(READERS, node.name)) throw outsideSubset(source, node);
  return READERS[node.name](source, node, partsOf(node));
}
