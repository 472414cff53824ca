/** Compiles comprehensions. Each is a generator, from which a list, a set or a dict may then be collected. */

import { localsOf, type Expression, type ExpressionOf } from '../syntax.ts';
import { allocate, spend } from '../values/budget.ts';
import { COLLECT } from '../values/collecting.ts';
import {
  isUnordered,
  iterate,
  iterateInAnyOrder,
  mayTurnUnordered,
  readsItself,
  withoutEffects,
} from '../values/iteration.ts';
import { isTrue, LazyItems, type Next, type Value } from '../values/values.ts';
import { compileOperand, read } from './operands.ts';
import {
  compile,
  compileAll,
  extraStepsOf,
  newFrame,
  type Evaluate,
  type Frame,
  type Scope,
} from './scope.ts';
import { assignTo, compileTarget } from './targets.ts';

/** Starts one `for` of a comprehension on its source, and gives the items that come of it and of the later ones. */
type Loop = (frame: Frame, source: Value, result: LazyItems) => Next;

/** A lambda or a generator reads the loop's variable later, when it holds the last item. For a set, that is unspecified. */
function isDeferred(item: Expression): boolean {
  if (item.kind === 'collection') return item.items.some(isDeferred);
  return item.kind === 'function' || (item.kind === 'comprehension' && item.type === 'generator');
}

function compileLoop(node: ExpressionOf<'comprehension'>, level: number, scope: Scope): Loop {
  const { target, conditions } = node.loops[level];
  const assigned = compileTarget(target, scope);
  const tests = compileAll(conditions, scope);
  const following = node.loops.at(level + 1);
  /** The next loop's source or, in the last loop, the item. */
  const inside = compileOperand(following?.items ?? node.item, scope);
  const steps = 0.5 + extraStepsOf(node);
  const start = isDeferred(node.item) ? iterate : iterateInAnyOrder;

  function turn(frame: Frame, value: Value): Value | undefined {
    spend(steps);
    assignTo(assigned, frame, value);
    for (let i = 0; i < tests.length; i++) if (!isTrue(tests[i](frame))) return undefined;
    return read(inside, frame);
  }

  const turnInSet = (frame: Frame, value: Value): Value | undefined =>
    withoutEffects(() => turn(frame, value));

  const own: Loop = (frame, source, result) => {
    const next = start(source, 'A for loop');
    const isInDoubt = mayTurnUnordered(source);
    result.mayTurnUnordered ||= isInDoubt || following !== undefined;
    result.isUnordered ||= isUnordered(source);
    let isRunning = false;
    return () => {
      if (isRunning) throw readsItself();
      isRunning = true;
      let made: Value | undefined;
      for (let value; made === undefined && (value = next()) !== undefined;) {
        if (isInDoubt) result.isUnordered ||= isUnordered(source);
        made = result.isUnordered ? turnInSet(frame, value) : turn(frame, value);
      }
      isRunning = false;
      return made;
    };
  };
  return following ? nest(own, compileLoop(node, level + 1, scope)) : own;
}

/** Runs the inner loop on each source that the outer one gives. */
function nest(outer: Loop, inner: Loop): Loop {
  return (frame, source, result) => {
    const nextSource = outer(frame, source, result);
    let next: Next | undefined;
    return () => {
      for (;;) {
        const item = next?.();
        if (item !== undefined) return item;
        const items = nextSource();
        if (items === undefined) return (next = undefined);
        next = inner(frame, items, result);
      }
    };
  };
}

const NOT_STARTED: Next = () => undefined;

/** As in Python, the first loop's source is evaluated at once, and outside the comprehension's own scope. */
export function compileComprehension(node: ExpressionOf<'comprehension'>, outer: Scope): Evaluate {
  const names = localsOf(node);
  const source = compile(node.loops[0].items, outer);
  const loop = compileLoop(node, 0, { names, outer, compilation: outer.compilation });
  const collect = node.type === 'generator' ? undefined : COLLECT[node.type];
  return (frame) => {
    const items = new LazyItems(NOT_STARTED);
    items.next = loop(newFrame(frame, names.length), source(frame), items);
    if (collect) return collect(items);
    allocate(8 * frame.length);
    return items;
  };
}
