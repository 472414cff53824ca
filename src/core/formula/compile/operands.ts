/** Most operands are a variable or a constant. Reading one in place is several times as fast as calling its closure. */

import type { Expression } from '../syntax.ts';
import type { Value } from '../values/values.ts';
import { constantOf } from './constants.ts';
import { compile, slotOf, type Evaluate, type Frame, type Scope } from './scope.ts';

export interface Operand {
  /** A variable's slot in this frame, or 0. */
  slot: number;
  /** A variable's slot in the enclosing frame, or 0. */
  outerSlot: number;
  constant: Value | undefined;
  evaluate: Evaluate;
}

export const computedBy = (evaluate: Evaluate): Operand => ({
  slot: 0,
  outerSlot: 0,
  constant: undefined,
  evaluate,
});

export function compileOperand(node: Expression, scope: Scope): Operand {
  const operand = computedBy(compile(node, scope));
  operand.constant =
    node.kind === 'constant' ? node.value : constantOf(node, scope.compilation.fixed);
  if (node.kind === 'name' && operand.constant === undefined) {
    operand.slot = slotOf(scope, node.name);
    operand.outerSlot = scope.outer ? slotOf(scope.outer, node.name) : 0;
  }
  return operand;
}

export const compileOperands = (nodes: Expression[], scope: Scope): Operand[] =>
  nodes.map((node) => compileOperand(node, scope));

export function read(operand: Operand, frame: Frame): Value {
  const { slot, outerSlot } = operand;
  const value =
    slot > 0 ? frame[slot] : outerSlot > 0 ? (frame[0] as Frame)[outerSlot] : operand.constant;
  // For a variable that has no value yet, the closure gives the message.
  return value === undefined ? operand.evaluate(frame) : (value as Value);
}

export function readAll(operands: Operand[], frame: Frame): Value[] {
  const values = new Array<Value>(operands.length);
  for (let i = 0; i < operands.length; i++) values[i] = read(operands[i], frame);
  return values;
}
