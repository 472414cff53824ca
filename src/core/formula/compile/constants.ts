/** Works out once what is the same for every label, such as `(1 << 2 * n) - 1`. */

import { Fault } from '../fault.ts';
import type { Expression } from '../syntax.ts';
import { OPERATORS } from '../values/operators.ts';
import { isNumeric, type Value } from '../values/values.ts';

/** Undefined unless the expression is a number that depends only on the `fixed` variables. */
export function constantOf(node: Expression, fixed: Map<string, Value>): Value | undefined {
  if (node.kind === 'constant') return isNumeric(node.value) ? node.value : undefined;
  if (node.kind === 'name') return fixed.get(node.name);
  if (node.kind !== 'binary') return undefined;
  const left = constantOf(node.left, fixed);
  const right = left === undefined ? undefined : constantOf(node.right, fixed);
  if (right === undefined) return undefined;
  try {
    return OPERATORS[node.operator](left!, right);
  } catch (error) {
    // It is a fault only if that line runs.
    if (error instanceof Fault) return undefined;
    throw error;
  }
}
