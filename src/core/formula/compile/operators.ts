/**
 * Compiles operators. The closures are written out, and not made in a loop: closures from one line of source
 * share the engine's type feedback, and run slower.
 */

import { Fault } from '../fault.ts';
import type { BinaryOperator, Comparison, ExpressionOf, UnaryOperator } from '../syntax.ts';
import { areEqual, isIn, partialOrder } from '../values/comparisons.ts';
import { minus, negate } from '../values/integers.ts';
import { OPERATORS } from '../values/operators.ts';
import { asInteger, isTrue, type Value } from '../values/values.ts';
import { compileOperands, computedBy, read, type Operand } from './operands.ts';
import type { Evaluate, Scope } from './scope.ts';

function invert(value: Value): Value {
  if (typeof value !== 'string') return minus(-1, asInteger(value, 'The operator ~'));
  throw new Fault('The operator ~ needs a number. To complement a word, write complement(x).');
}

export const UNARY: Record<UnaryOperator, (a: Operand) => Evaluate> = {
  not: (a) => (frame) => !isTrue(read(a, frame)),
  '+': (a) => (frame) => asInteger(read(a, frame), 'A plus sign'),
  '-': (a) => (frame) => negate(asInteger(read(a, frame), 'A minus sign')),
  '~': (a) => (frame) => invert(read(a, frame)),
};

export const BINARY: Record<BinaryOperator, (a: Operand, b: Operand) => Evaluate> = {
  '+': (a, b) => (frame) => OPERATORS['+'](read(a, frame), read(b, frame)),
  '-': (a, b) => (frame) => OPERATORS['-'](read(a, frame), read(b, frame)),
  '*': (a, b) => (frame) => OPERATORS['*'](read(a, frame), read(b, frame)),
  '//': (a, b) => (frame) => OPERATORS['//'](read(a, frame), read(b, frame)),
  '%': (a, b) => (frame) => OPERATORS['%'](read(a, frame), read(b, frame)),
  '**': (a, b) => (frame) => OPERATORS['**'](read(a, frame), read(b, frame)),
  '<<': (a, b) => (frame) => OPERATORS['<<'](read(a, frame), read(b, frame)),
  '>>': (a, b) => (frame) => OPERATORS['>>'](read(a, frame), read(b, frame)),
  '&': (a, b) => (frame) => OPERATORS['&'](read(a, frame), read(b, frame)),
  '|': (a, b) => (frame) => OPERATORS['|'](read(a, frame), read(b, frame)),
  '^': (a, b) => (frame) => OPERATORS['^'](read(a, frame), read(b, frame)),
};

const COMPARE: Record<Comparison, (a: Operand, b: Operand) => Evaluate> = {
  '==': (a, b) => (frame) => areEqual(read(a, frame), read(b, frame)),
  '!=': (a, b) => (frame) => !areEqual(read(a, frame), read(b, frame)),
  '<': (a, b) => (frame) => partialOrder(read(a, frame), read(b, frame)) < 0,
  '<=': (a, b) => (frame) => partialOrder(read(a, frame), read(b, frame)) <= 0,
  '>': (a, b) => (frame) => partialOrder(read(a, frame), read(b, frame)) > 0,
  '>=': (a, b) => (frame) => partialOrder(read(a, frame), read(b, frame)) >= 0,
  in: (a, b) => (frame) => isIn(read(a, frame), read(b, frame)),
  'not in': (a, b) => (frame) => !isIn(read(a, frame), read(b, frame)),
  is: (a, b) => (frame) => read(a, frame) === read(b, frame),
  'is not': (a, b) => (frame) => read(a, frame) !== read(b, frame),
};

/** In a chain, each comparison gets its two sides in place of a frame. */
const [LEFT, RIGHT] = [0, 1].map((side) => computedBy((sides) => sides[side] as Value));

/** `a < b < c` means `a < b and b < c`, with b evaluated once. */
export function compileComparison(node: ExpressionOf<'compare'>, scope: Scope): Evaluate {
  const [first, ...others] = compileOperands(node.operands, scope);
  if (others.length === 1) return COMPARE[node.operators[0]](first, others[0]);
  const tests = node.operators.map((operator) => COMPARE[operator](LEFT, RIGHT));
  return (frame) => {
    let left = read(first, frame);
    for (let i = 0; i < tests.length; i++) {
      const right = read(others[i], frame);
      if (!tests[i]([left, right])) return false;
      left = right;
    }
    return true;
  };
}
