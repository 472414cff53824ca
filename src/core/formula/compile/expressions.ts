/** Turns an expression into a closure, so that the tree is gone through once, and not for every label. */

import { attributeOf, findInModule } from '../library/library.ts';
import type { Expression, ExpressionOf } from '../syntax.ts';
import { allocateText } from '../values/budget.ts';
import { COLLECT } from '../values/collecting.ts';
import { formatField } from '../values/format.ts';
import { itemAt, sliceOf } from '../values/subscripts.ts';
import { isTrue, list, Module, Sequence } from '../values/values.ts';
import { compileCall, compileItems } from './calls.ts';
import { compileComprehension } from './comprehensions.ts';
import { constantOf } from './constants.ts';
import { compileFunction } from './functions.ts';
import { compileOperand, compileOperands, read } from './operands.ts';
import { BINARY, compileComparison, UNARY } from './operators.ts';
import { compileAll, compileName, located, locating, type Evaluate, type Scope } from './scope.ts';

/** As in Python, `and` and `or` return the last operand that they evaluate, which need not be True or False. */
function compileLogic({ kind, operands }: ExpressionOf<'and' | 'or'>, scope: Scope): Evaluate {
  const parts = compileAll(operands, scope);
  const deciding = kind === 'or';
  return (frame) => {
    let value = parts[0](frame);
    for (let i = 1; i < parts.length && isTrue(value) !== deciding; i++) value = parts[i](frame);
    return value;
  };
}

type Compilers = {
  [Kind in Expression['kind']]: (node: ExpressionOf<Kind>, scope: Scope) => Evaluate;
};

const COMPILERS: Compilers = {
  constant:
    ({ value }) =>
    () =>
      value,
  name: compileName,
  collection({ type, items }, scope) {
    const values = compileItems(items, scope, type === 'set');
    if (type === 'list' || type === 'tuple') return (frame) => new Sequence(type, values(frame));
    return (frame) => COLLECT[type](list(values(frame)));
  },
  // `compileItems` does the unpacking.
  starred: ({ value }, scope) => compileExpression(value, scope),
  unary: ({ operator, operand }, scope) => UNARY[operator](compileOperand(operand, scope)),
  and: compileLogic,
  or: compileLogic,
  binary(node, scope) {
    const constant = constantOf(node, scope.compilation.fixed);
    if (constant !== undefined) return () => constant;
    return BINARY[node.operator](
      compileOperand(node.left, scope),
      compileOperand(node.right, scope),
    );
  },
  compare: compileComparison,
  conditional(node, scope) {
    const [ifTrue, condition, ifFalse] = compileAll(
      [node.ifTrue, node.condition, node.ifFalse],
      scope,
    );
    return (frame) => (isTrue(condition(frame)) ? ifTrue : ifFalse)(frame);
  },
  index(node, scope) {
    const [of, index] = compileOperands([node.of, node.index], scope);
    return (frame) => itemAt(read(of, frame), read(index, frame));
  },
  slice(node, scope) {
    const [of, start, stop, step] = compileOperands([node.of, ...node.bounds], scope);
    return (frame) =>
      sliceOf(read(of, frame), read(start, frame), read(stop, frame), read(step, frame));
  },
  attribute(node, scope) {
    const of = compileExpression(node.of, scope);
    return (frame) => attributeOf(of(frame), node.name);
  },
  call(node, scope) {
    const call = compileCall(node, scope);
    return scope.tracer?.call(node, call) ?? call;
  },
  comprehension: compileComprehension,
  function: compileFunction,
  'f-string'(node, scope) {
    const parts = compileOperands(node.parts, scope);
    return (frame) => {
      let text = '';
      for (const part of parts) text += read(part, frame) as string;
      allocateText(text.length);
      return text;
    };
  },
  field(node, scope) {
    const [value, format] = compileAll([node.value, node.format], scope);
    return (frame) => formatField(value(frame), node.conversion, format(frame) as string);
  },
  import({ module, member }) {
    const value = member === undefined ? new Module(module) : findInModule(module, member);
    return () => value;
  },
};

export function compileExpression(node: Expression, scope: Scope): Evaluate {
  const compile = COMPILERS[node.kind] as (node: Expression, scope: Scope) => Evaluate;
  try {
    return locating(node, scope, compile(node, scope));
  } catch (error) {
    throw located(error, node);
  }
}
