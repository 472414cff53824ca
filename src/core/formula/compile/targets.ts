/** Compiles the left side of an assignment, or what stands between `for` and `in`. */

import { counted } from '../../text/notation.ts';
import { Fault } from '../fault.ts';
import type { Expression } from '../syntax.ts';
import { itemsOf } from '../values/iteration.ts';
import { setItem, setSlice } from '../values/subscripts.ts';
import { list, Sequence, type Value } from '../values/values.ts';
import { compileOperands, read, readAll } from './operands.ts';
import { slotOf, type Frame, type Scope } from './scope.ts';

/** A variable's slot, or a function that assigns. */
export type Target = number | ((frame: Frame, value: Value) => void);

export function assignTo(target: Target, frame: Frame, value: Value): void {
  if (typeof target === 'number') frame[target] = value;
  else target(frame, value);
}

function compileUnpacking(nodes: Expression[], scope: Scope): Target {
  const star = nodes.findIndex(({ kind }) => kind === 'starred');
  const targets = nodes.map((node) =>
    compileTarget(node.kind === 'starred' ? node.value : node, scope),
  );
  const needed = star < 0 ? nodes.length : nodes.length - 1;

  function share(value: Value): Value[] {
    const items = itemsOf(value, 'Assigning to several names').slice();
    if (star < 0 ? items.length !== needed : items.length < needed)
      throw new Fault(
        `This assigns ${counted(items.length, 'item')} to ${counted(needed, 'name')}. Give one item for each name, or collect the others with *rest.`,
      );
    if (star >= 0) items.splice(star, 0, list(items.splice(star, items.length - needed)));
    return items;
  }

  return (frame, value) => {
    // A tuple cannot change while its items are assigned, so it needs no copy.
    const fits = value instanceof Sequence && value.type === 'tuple' && value.length === needed;
    const items = fits && star < 0 ? value.items : share(value);
    for (let i = 0; i < targets.length; i++) assignTo(targets[i], frame, items[i]);
  };
}

export function compileTarget(node: Expression, scope: Scope): Target {
  if (node.kind === 'collection') return compileUnpacking(node.items, scope);
  if (node.kind === 'index') {
    const [of, index] = compileOperands([node.of, node.index], scope);
    return (frame, value) => setItem(read(of, frame), read(index, frame), value);
  }
  if (node.kind === 'slice') {
    const [of, ...bounds] = compileOperands([node.of, ...node.bounds], scope);
    return (frame, value) => setSlice(read(of, frame), readAll(bounds, frame), value);
  }
  // The parser allows no other target than a name.
  return slotOf(scope, (node as { name: string }).name);
}
