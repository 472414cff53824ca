/** Turns an expression into a closure. Names are resolved once, here, so running a label is fast. */

import { quote } from '../text/input-error.ts';
import { COMPARISONS } from './comparisons.ts';
import { Fault, type TextSpan } from './fault.ts';
import { ARITHMETIC, itemAt, sliceOf } from './operators.ts';
import { PYTHON_METHODS, type Builtin } from './python-functions.ts';
import type { Expression, ExpressionOf } from './syntax.ts';
import { asNumber, isTrue, iterate, LazyItems, listOf, spend, type Value } from './values.ts';
import { FUNCTIONS, isNameIn, type FunctionName } from './vocabulary.ts';

/** The variables of the formula, or of one run of a comprehension, in the order of its scope's names. */
export interface CallFrame {
  values: (Value | undefined)[];
  outer?: CallFrame;
}

export interface Scope {
  names: string[];
  outer?: Scope;
  functions: Record<FunctionName, Builtin>;
  /** Called with the result of each call that is not in a comprehension. */
  onCall?: (call: TextSpan, value: Value) => void;
}

export type Evaluate = (frame: CallFrame) => Value;

/** A name's scope depth, counted from the innermost scope, and its slot there. */
function resolve(scope: Scope | undefined, name: string): [hops: number, slot: number] | undefined {
  for (let hops = 0; scope; scope = scope.outer, hops++)
    if (scope.names.includes(name)) return [hops, scope.names.indexOf(name)];
  return undefined;
}

function compileName({ name, ...span }: ExpressionOf<'name'>, scope: Scope): Evaluate {
  const found = resolve(scope, name);
  if (!found)
    throw new Fault(
      isNameIn(FUNCTIONS, name)
        ? `${name} is a function. Call it as ${name}${FUNCTIONS[name].call}.`
        : `There is no name ${quote(name)}. A formula has u, n, k, True, False and the names that it assigns.`,
      span,
    );
  const [hops, slot] = found;
  return (frame) => {
    for (let i = 0; i < hops; i++) frame = frame.outer!;
    const value = frame.values[slot];
    if (value !== undefined) return value;
    throw new Fault(`${name} has no value yet. Assign it before this, in every branch.`);
  };
}

function evaluateAll(parts: Evaluate[], frame: CallFrame): Value[] {
  const values = new Array<Value>(parts.length);
  for (let i = 0; i < parts.length; i++) values[i] = parts[i](frame);
  return values;
}

function compileCall(call: ExpressionOf<'call'>, scope: Scope): Evaluate {
  const { name } = call;
  if (resolve(scope, name))
    throw new Fault(`${name} is also a variable here, which hides the function. Rename it.`, call);
  const run = scope.functions[name];
  const args = call.args.map((arg) => compileExpression(arg, scope));
  const keyword = call.keyword && compileExpression(call.keyword, scope);
  return (frame) => run(evaluateAll(args, frame), keyword?.(frame));
}

/** `a < b < c` means `a < b and b < c`, with b evaluated once. */
function compileComparison(node: ExpressionOf<'compare'>, scope: Scope): Evaluate {
  const [first, ...others] = node.operands.map((operand) => compileExpression(operand, scope));
  const tests = node.operators.map((operator) => COMPARISONS[operator]);
  return (frame) => {
    let left = first(frame);
    for (let i = 0; i < tests.length; i++) {
      const right = others[i](frame);
      if (!tests[i](left, right)) return false;
      left = right;
    }
    return true;
  };
}

/** As in Python, `and` and `or` return the last operand that they evaluate, which need not be True or False. */
function compileLogic({ kind, operands }: ExpressionOf<'and' | 'or'>, scope: Scope): Evaluate {
  const parts = operands.map((operand) => compileExpression(operand, scope));
  const deciding = kind === 'or';
  return (frame) => {
    let value = parts[0](frame);
    for (let i = 1; i < parts.length && isTrue(value) !== deciding; i++) value = parts[i](frame);
    return value;
  };
}

/** As in Python, the first loop's items are evaluated at once and outside the comprehension's own scope. */
function compileComprehension(node: ExpressionOf<'comprehension'>, outer: Scope): Evaluate {
  const names = node.loops.map(({ name }) => name);
  const scope = { names, outer, functions: outer.functions };
  const loops = node.loops.map(({ name, items, conditions }, level) => ({
    slot: names.indexOf(name),
    items: compileExpression(items, level === 0 ? outer : scope),
    conditions: conditions.map((condition) => compileExpression(condition, scope)),
  }));
  const item = compileExpression(node.item, scope);

  function* run(frame: CallFrame, level: number, next: () => Value | undefined): Generator<Value> {
    const { slot, conditions } = loops[level];
    const inner = loops[level + 1];
    for (let value = next(); value !== undefined; value = next()) {
      frame.values[slot] = value;
      if (!conditions.every((condition) => isTrue(condition(frame)))) continue;
      if (inner) yield* run(frame, level + 1, iterate(inner.items(frame), 'A for'));
      else yield item(frame);
    }
  }
  return (frame) => {
    const first = iterate(loops[0].items(frame), 'A for');
    const items = new LazyItems(run({ values: [], outer: frame }, 0, first));
    return node.isLazy ? items : listOf(items, 'A list');
  };
}

type Compilers = {
  [Kind in Expression['kind']]: (node: ExpressionOf<Kind>, scope: Scope) => Evaluate;
};

function unary(apply: (value: Value) => Value) {
  return ({ operand }: { operand: Expression }, scope: Scope): Evaluate => {
    const evaluate = compileExpression(operand, scope);
    return (frame) => apply(evaluate(frame));
  };
}

const COMPILERS: Compilers = {
  constant:
    ({ value }) =>
    () =>
      value,
  name: compileName,
  list({ items }, scope) {
    const parts = items.map((item) => compileExpression(item, scope));
    return (frame) => evaluateAll(parts, frame);
  },
  not: unary((value) => !isTrue(value)),
  plus: unary((value) => asNumber(value, 'A plus sign')),
  minus: unary((value) => -asNumber(value, 'A minus sign')),
  and: compileLogic,
  or: compileLogic,
  arithmetic(node, scope) {
    const [left, right] = [node.left, node.right].map((side) => compileExpression(side, scope));
    const apply = ARITHMETIC[node.operator];
    return (frame) => apply(left(frame), right(frame));
  },
  compare: compileComparison,
  conditional(node, scope) {
    const [ifTrue, condition, ifFalse] = [node.ifTrue, node.condition, node.ifFalse].map((part) =>
      compileExpression(part, scope),
    );
    return (frame) => (isTrue(condition(frame)) ? ifTrue : ifFalse)(frame);
  },
  index(node, scope) {
    const [of, index] = [node.of, node.index].map((part) => compileExpression(part, scope));
    return (frame) => itemAt(of(frame), index(frame));
  },
  slice(node, scope) {
    const of = compileExpression(node.of, scope);
    const bounds = node.bounds.map((bound) => bound && compileExpression(bound, scope));
    return (frame) =>
      sliceOf(
        of(frame),
        bounds.map((bound) => bound?.(frame)),
      );
  },
  call: compileCall,
  method(node, scope) {
    const of = compileExpression(node.of, scope);
    const args = node.args.map((arg) => compileExpression(arg, scope));
    const run = PYTHON_METHODS[node.name];
    return (frame) => run(of(frame), evaluateAll(args, frame));
  },
  comprehension: compileComprehension,
};

/** Each evaluation counts as one step towards the limit. A fault with no span gets that of the innermost expression. */
export function compileExpression(node: Expression, scope: Scope): Evaluate {
  const compile = COMPILERS[node.kind] as (node: Expression, scope: Scope) => Evaluate;
  const evaluate = compile(node, scope);
  const onCall = node.kind === 'call' || node.kind === 'method' ? scope.onCall : undefined;
  return (frame) => {
    try {
      spend(1);
      const value = evaluate(frame);
      onCall?.(node, value);
      return value;
    } catch (error) {
      if (error instanceof Fault) error.span ??= { from: node.from, to: node.to };
      throw error;
    }
  };
}
