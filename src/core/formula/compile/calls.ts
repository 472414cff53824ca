/** Compiles calls. Where the function is known beforehand, its arguments are matched to its parameters only once. */

import { attributeOf, findMethod } from '../library/library.ts';
import type { Expression, ExpressionOf } from '../syntax.ts';
import { checkLength } from '../values/budget.ts';
import { callValue, takesDirectly } from '../values/calling.ts';
import { itemsInAnyOrder, itemsOf } from '../values/iteration.ts';
import { bindArguments, type Keyword, type Packer, type Signature } from '../values/signature.ts';
import { dictOf } from '../values/tables.ts';
import { Callable, Module, tuple, typeOf, type Run, type Value } from '../values/values.ts';
import {
  compileOperand,
  compileOperands,
  computedBy,
  read,
  readAll,
  type Operand,
} from './operands.ts';
import { builtinNamedBy, type Evaluate, type Frame, type Scope } from './scope.ts';

const isStarred = ({ kind }: Expression): boolean => kind === 'starred';

/** The items of a written list, or the arguments of a call. `*x` stands for all the items of x. */
export function compileItems(
  nodes: Expression[],
  scope: Scope,
  isOrderIgnored = false,
): (frame: Frame) => Value[] {
  const parts = compileOperands(nodes, scope);
  if (!nodes.some(isStarred)) return (frame) => readAll(parts, frame);
  const unpack = isOrderIgnored ? itemsInAnyOrder : itemsOf;
  return (frame) => {
    const values: Value[] = [];
    parts.forEach((part, i) => {
      const value = read(part, frame);
      for (const item of isStarred(nodes[i]) ? unpack(value, 'A *') : [value])
        checkLength(values.push(item));
    });
    return values;
  };
}

const evaluateKeywords = (keywords: Keyword<Operand>[], frame: Frame): Keyword<Value>[] =>
  keywords.map(([name, value]) => [name, read(value, frame)]);

const PACK_CODE: Packer<Operand> = {
  '*': (extra) => computedBy((frame) => tuple(readAll(extra, frame))),
  '**': (extra) => computedBy((frame) => dictOf(evaluateKeywords(extra, frame))),
};

/** Stands for an optional argument that was left out. */
const LEFT_OUT = computedBy((() => undefined) as unknown as Evaluate);

interface Arguments {
  args: Operand[];
  keywords: Keyword<Operand>[];
}

const bindCode = (signature: Signature, { args, keywords }: Arguments): Operand[] =>
  Array.from(bindArguments(signature, args, keywords, PACK_CODE), (arg) => arg ?? LEFT_OUT);

/** Calls with few arguments are written out, because spreading an array is slow. */
function apply(run: Run, args: Operand[], frame: Frame): Value {
  if (args.length === 1) return run(read(args[0], frame));
  if (args.length === 2) return run(read(args[0], frame), read(args[1], frame));
  if (args.length === 3)
    return run(read(args[0], frame), read(args[1], frame), read(args[2], frame));
  return run(...readAll(args, frame));
}

function applyMethod(run: Run, self: Value, args: Operand[], frame: Frame): Value {
  if (args.length === 0) return run(self);
  if (args.length === 1) return run(self, read(args[0], frame));
  return run(self, ...readAll(args, frame));
}

function callBuiltin({ signature, run }: Callable, written: Arguments): Evaluate {
  const args = bindCode(signature, written);
  const [only] = args;
  return args.length === 1 ? (frame) => run(read(only, frame)) : (frame) => apply(run, args, frame);
}

function callUnknown(callee: Value, { args, keywords }: Arguments, frame: Frame): Value {
  if (
    callee instanceof Callable &&
    keywords.length === 0 &&
    takesDirectly(callee.signature, args.length)
  )
    return apply(callee.run, args, frame);
  return callValue(callee, readAll(args, frame), evaluateKeywords(keywords, frame));
}

/** The object nearly always has the type that it had last time, so the method for that type is kept. */
function callMethod(of: Operand, name: string, written: Arguments): Evaluate {
  let last: { type: string; run: Run; args: Operand[] } | undefined;
  return (frame) => {
    const self = read(of, frame);
    const type = typeOf(self);
    if (last?.type !== type) {
      if (self instanceof Module || self instanceof Callable)
        return callUnknown(attributeOf(self, name), written, frame);
      const { signature, run } = findMethod(self, name);
      last = { type, run, args: bindCode(signature, written) };
    }
    return applyMethod(last.run, self, last.args, frame);
  };
}

/** Their result does not depend on the order of their arguments, so `lcm(*numbers)` may unpack a set. */
const SYMMETRIC = /^(gcd|lcm)$/;

export function compileCall(node: ExpressionOf<'call'>, scope: Scope): Evaluate {
  const { callee } = node;
  const builtin = builtinNamedBy(callee, scope);
  const target = compileOperand(callee.kind === 'attribute' ? callee.of : callee, scope);
  const keywords = node.keywords.map(([name, value]): Keyword<Operand> => [
    name,
    compileOperand(value, scope),
  ]);
  // Two keywords must be evaluated as they are written, which may not be the order of the parameters.
  if (node.args.some(isStarred) || keywords.length > 1) {
    const name = callee.kind === 'attribute' ? callee.name : undefined;
    const args = compileItems(node.args, scope, SYMMETRIC.test(builtin?.signature.name ?? ''));
    return (frame) =>
      callValue(
        name ? attributeOf(read(target, frame), name) : read(target, frame),
        args(frame),
        evaluateKeywords(keywords, frame),
      );
  }
  const written = { args: compileOperands(node.args, scope), keywords };
  if (builtin) return callBuiltin(builtin, written);
  if (callee.kind === 'attribute') return callMethod(target, callee.name, written);
  return (frame) => callUnknown(read(target, frame), written, frame);
}
