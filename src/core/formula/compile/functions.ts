/** Compiles `def` and `lambda`. */

import { localsOf, type ExpressionOf } from '../syntax.ts';
import { allocate, enterCall, leaveCall, spend } from '../values/budget.ts';
import { Callable, type Run, type Value } from '../values/values.ts';
import { compile, extraStepsOf, newFrame, type Evaluate, type Frame, type Scope } from './scope.ts';

export function compileFunction(node: ExpressionOf<'function'>, outer: Scope): Evaluate {
  const { compilation } = outer;
  const tracer = compilation.traced?.node === node ? compilation.traced.tracer : undefined;
  const names = localsOf(node);
  const defaults = node.defaults.map((value) => value && compile(value, outer));
  const body = compilation.block(node.body, { names, outer, compilation, tracer });
  const [steps, variables] = [1 + extraStepsOf(node), names.length];

  function call(frame: Frame): Value {
    spend(steps);
    enterCall();
    const returned = body(frame) as Value | undefined;
    leaveCall();
    return returned ?? null;
  }

  const withDefaults =
    (home: Frame, values: (Value | undefined)[]): Run =>
    (...args) => {
      const frame = newFrame(home, variables);
      for (let i = 0; i < values.length; i++)
        frame[i + 1] = args[i] === undefined ? values[i] : args[i];
      return call(frame);
    };

  /** The usual function, with up to three parameters and no defaults, needs no array of arguments. */
  const plain =
    (home: Frame): Run =>
    (first, second, third) => {
      const frame = newFrame(home, variables);
      frame[1] = first;
      frame[2] = second;
      frame[3] = third;
      return call(frame);
    };

  const isPlain = defaults.length <= 3 && defaults.every((value) => value === undefined);
  return (home) => {
    allocate(128 + 8 * home.length);
    const run = isPlain
      ? plain(home)
      : withDefaults(
          home,
          defaults.map((value) => value?.(home)),
        );
    return new Callable(node.signature, run);
  };
}
