/** Calls a value that is known only at run time. */

import { Fault } from '../fault.ts';
import { spend } from './budget.ts';
import { bindArguments, type Keyword, type Packer, type Signature } from './signature.ts';
import { dictOf } from './tables.ts';
import { Callable, kindOf, tuple, type Run, type Value } from './values.ts';

const PACK_VALUES: Packer<Value> = { '*': tuple, '**': dictOf };

export function asCallable(value: Value): Callable {
  if (value instanceof Callable) return value;
  throw new Fault(
    `This needs a function, and was given ${kindOf(value)}. Check that no variable has the function’s name.`,
  );
}

export const takesDirectly = ({ fewest, positional }: Signature, count: number): boolean =>
  count >= fewest && count <= positional;

export function callValue(callee: Value, args: Value[], keywords: Keyword<Value>[] = []): Value {
  const { signature, run } = asCallable(callee);
  spend(1 + signature.parameters.length / 8);
  return run(...bindArguments(signature, args, keywords, PACK_VALUES));
}

/** The callee as a function of `count` arguments, for one that is called on many items, such as a `key`. */
export function runnerOf(callee: Value, count: number): Run {
  return callee instanceof Callable && takesDirectly(callee.signature, count)
    ? callee.run
    : (...args) => callValue(callee, args);
}
