/** Compiles the left side of an assignment, or what stands between `for` and `in`. */

import { counted } from '../../text/notation.ts';
import { Fault } from '../fault.ts';
import type { Expression } from '../syntax.ts';
import { itemsOf } from '../values/iteration.ts';
import { setItem, setSlice } from '../values/subscripts.ts';
import { list, type Value } from '../values/values.ts';
import { compile, compileAll, slotOf, type Frame, type Scope } from './scope.ts';

export type Assign = (frame: Frame, value: Value) => void;

function compileUnpacking(targets: Expression[], scope: Scope): Assign {
  const star = targets.findIndex(({ kind }) => kind === 'starred');
  const assigns = targets.map((target) =>
    compileTarget(target.kind === 'starred' ? target.value : target, scope),
  );
  const needed = star < 0 ? targets.length : targets.length - 1;
  return (frame, value) => {
    const items = itemsOf(value, 'Assigning to several names').slice();
    if (star < 0 ? items.length !== needed : items.length < needed)
      throw new Fault(
        `This assigns ${counted(items.length, 'item')} to ${counted(needed, 'name')}. Give one item for each name, or collect the others with *rest.`,
      );
    if (star >= 0) items.splice(star, 0, list(items.splice(star, items.length - needed)));
    for (let i = 0; i < assigns.length; i++) assigns[i](frame, items[i]);
  };
}

export function compileTarget(target: Expression, scope: Scope): Assign {
  if (target.kind === 'collection') return compileUnpacking(target.items, scope);
  if (target.kind === 'index') {
    const [of, index] = compileAll([target.of, target.index], scope);
    return (frame, value) => setItem(of(frame), index(frame), value);
  }
  if (target.kind === 'slice') {
    const [of, bounds] = [compile(target.of, scope), compileAll(target.bounds, scope)];
    return (frame, value) =>
      setSlice(
        of(frame),
        bounds.map((bound) => bound(frame)),
        value,
      );
  }
  // The parser allows no other target than a name.
  const slot = slotOf(scope, (target as { name: string }).name);
  return (frame, value) => {
    frame[slot] = value;
  };
}
