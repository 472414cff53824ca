/** Turns an expression into a closure, so that the tree is gone through once, and not for every label. */

import { findInModule, attributeOf } from '../library/library.ts';
import type { Comparison, Expression, ExpressionOf, UnaryOperator } from '../syntax.ts';
import { allocateText } from '../values/budget.ts';
import { COLLECT } from '../values/collecting.ts';
import { areEqual, isIn, partialOrder } from '../values/comparisons.ts';
import { formatField } from '../values/format.ts';
import { minus, negate } from '../values/integers.ts';
import { add, OPERATORS } from '../values/operators.ts';
import { itemAt, sliceOf } from '../values/subscripts.ts';
import { asInteger, isTrue, list, Module, Sequence, type Value } from '../values/values.ts';
import { compileCall, compileItems } from './calls.ts';
import { compileComprehension } from './comprehensions.ts';
import { compileFunction } from './functions.ts';
import { compileAll, compileName, located, locating, type Evaluate, type Scope } from './scope.ts';

const UNARY: Record<UnaryOperator, (operand: Evaluate) => Evaluate> = {
  not: (operand) => (frame) => !isTrue(operand(frame)),
  '+': (operand) => (frame) => asInteger(operand(frame), 'A plus sign'),
  '-': (operand) => (frame) => negate(asInteger(operand(frame), 'A minus sign')),
  '~'(operand) {
    const subject = 'For the complement of a word, write complement(x). The operator ~';
    return (frame) => minus(-1, asInteger(operand(frame), subject));
  },
};

/** Each comparison has a closure of its own, so that the engine can optimise it for the types that it meets. */
const COMPARE: Record<Comparison, (a: Evaluate, b: Evaluate) => Evaluate> = {
  '==': (a, b) => (frame) => areEqual(a(frame), b(frame)),
  '!=': (a, b) => (frame) => !areEqual(a(frame), b(frame)),
  '<': (a, b) => (frame) => partialOrder(a(frame), b(frame)) < 0,
  '<=': (a, b) => (frame) => partialOrder(a(frame), b(frame)) <= 0,
  '>': (a, b) => (frame) => partialOrder(a(frame), b(frame)) > 0,
  '>=': (a, b) => (frame) => partialOrder(a(frame), b(frame)) >= 0,
  in: (a, b) => (frame) => isIn(a(frame), b(frame)),
  'not in': (a, b) => (frame) => !isIn(a(frame), b(frame)),
  is: (a, b) => (frame) => a(frame) === b(frame),
  'is not': (a, b) => (frame) => a(frame) !== b(frame),
};

/** `a < b < c` means `a < b and b < c`, with b evaluated once. */
function compileComparison(node: ExpressionOf<'compare'>, scope: Scope): Evaluate {
  const [first, ...others] = compileAll(node.operands, scope);
  if (others.length === 1) return COMPARE[node.operators[0]](first, others[0]);
  const tests = node.operators.map((operator) =>
    COMPARE[operator](
      (pair) => pair[0] as Value,
      (pair) => pair[1] as Value,
    ),
  );
  return (frame) => {
    let left = first(frame);
    for (let i = 0; i < tests.length; i++) {
      const right = others[i](frame);
      if (!tests[i]([left, right])) return false;
      left = right;
    }
    return true;
  };
}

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
  unary: ({ operator, operand }, scope) => UNARY[operator](compileExpression(operand, scope)),
  and: compileLogic,
  or: compileLogic,
  binary(node, scope) {
    const [left, right] = compileAll([node.left, node.right], scope);
    const apply = OPERATORS[node.operator];
    if (apply === add) return (frame) => add(left(frame), right(frame));
    return (frame) => apply(left(frame), right(frame));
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
    const [of, index] = compileAll([node.of, node.index], scope);
    return (frame) => itemAt(of(frame), index(frame));
  },
  slice(node, scope) {
    const [of, start, stop, step] = compileAll([node.of, ...node.bounds], scope);
    return (frame) => sliceOf(of(frame), start(frame), stop(frame), step(frame));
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
    const parts = compileAll(node.parts, scope);
    return (frame) => {
      const texts = parts.map((part) => part(frame) as string);
      allocateText(texts.reduce((length, text) => length + text.length, 0));
      return texts.join('');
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
