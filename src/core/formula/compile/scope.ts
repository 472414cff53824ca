/** Where variables live. A name is resolved to a slot once, when the formula is compiled. */

import type { Feedback } from '../../registers/feedback.ts';
import { unknownName } from '../advice.ts';
import { Fault, type TextSpan } from '../fault.ts';
import { findFunction } from '../library/library.ts';
import type { Expression, ExpressionOf, Statement } from '../syntax.ts';
import type { Callable, Value } from '../values/values.ts';
import { FUNCTIONS, isNameIn } from '../vocabulary.ts';

/** The variables of one call or one comprehension. Slot 0 holds the enclosing frame. */
export type Frame = (Value | Frame | undefined)[];

export type Evaluate = (frame: Frame) => Value;

export const BREAK = Symbol('break');
export const CONTINUE = Symbol('continue');

/** Gives a returned value, BREAK or CONTINUE, or undefined if the next statement should run. */
export type Execute = (frame: Frame) => Value | typeof BREAK | typeof CONTINUE | undefined;

/** Records what the lines of one function do. */
export interface Tracer {
  /** `evaluate` gives the value that the line at `span` assigns, tests or returns. */
  line: (span: TextSpan, evaluate: Evaluate) => Evaluate;
  call: (span: TextSpan, evaluate: Evaluate) => Evaluate;
  /** Forgets the lines so far. */
  restart: () => void;
}

/** What all the scopes of one formula share. The two compilers are passed here because each needs the other. */
export interface Compilation {
  feedback: Feedback;
  /** n and k, unless the text has variables of those names. */
  fixed: Map<string, Value>;
  expression: (node: Expression, scope: Scope) => Evaluate;
  block: (block: Statement[], scope: Scope) => Execute;
  /** Whether a fault should get the span of the code that caused it. That is slower, so it waits for a fault. */
  isLocating: boolean;
  traced?: { node: Expression; tracer: Tracer };
}

export interface Scope {
  /** The name in slot i + 1. */
  names: string[];
  outer?: Scope;
  compilation: Compilation;
  tracer?: Tracer;
}

export const compile = (node: Expression, scope: Scope): Evaluate =>
  scope.compilation.expression(node, scope);

export const compileAll = (nodes: Expression[], scope: Scope): Evaluate[] =>
  nodes.map((node) => compile(node, scope));

export const slotOf = (scope: Scope, name: string): number => scope.names.indexOf(name) + 1;

const SMALL_FRAME = 7;

export function newFrame(outer: Frame | undefined, variables: number): Frame {
  // An engine makes an array of a fixed size much faster.
  if (variables <= SMALL_FRAME)
    return [outer, undefined, undefined, undefined, undefined, undefined, undefined, undefined];
  const frame: Frame = [outer];
  for (let i = 0; i < variables; i++) frame.push(undefined);
  return frame;
}

/** The extra steps that each turn of a loop, or each call, costs: one for every 256 characters of its code. */
export const extraStepsOf = ({ from, to }: TextSpan): number => (to - from) >> 8;

/** How many scopes outwards the variable is, or undefined if no scope has it. */
function hopsTo(scope: Scope | undefined, name: string): number | undefined {
  for (let hops = 0; scope; scope = scope.outer, hops++)
    if (scope.names.includes(name)) return hops;
  return undefined;
}

/** The built-in function that this expression names, unless a variable hides it. */
export function builtinNamedBy(node: Expression, scope: Scope): Callable | undefined {
  if (node.kind !== 'name' || hopsTo(scope, node.name) !== undefined) return undefined;
  return findFunction(node.name, scope.compilation.feedback);
}

function refuseUnset(name: string, isAlsoOutside: boolean): never {
  if (isNameIn(FUNCTIONS, name))
    throw new Fault(`${name} is also a variable here, which hides the function. Rename it.`);
  throw new Fault(
    isAlsoOutside
      ? `${name} has no value yet: this function assigns ${name}, which hides the ${name} outside it. Use another name.`
      : `${name} has no value yet. Assign it before this, in every branch.`,
  );
}

export function compileName(node: ExpressionOf<'name'>, scope: Scope): Evaluate {
  const { name } = node;
  const hops = hopsTo(scope, name);
  if (hops === undefined) {
    const builtin = builtinNamedBy(node, scope);
    if (!builtin) throw new Fault(unknownName(name), node);
    return () => builtin;
  }
  let home = scope;
  for (let i = 0; i < hops; i++) home = home.outer!;
  const [slot, isAlsoOutside] = [slotOf(home, name), hopsTo(home.outer, name) !== undefined];
  if (hops === 0)
    return (frame) => {
      const value = frame[slot] as Value | undefined;
      return value === undefined ? refuseUnset(name, isAlsoOutside) : value;
    };
  return (frame) => {
    for (let i = 0; i < hops; i++) frame = frame[0] as Frame;
    const value = frame[slot] as Value | undefined;
    return value === undefined ? refuseUnset(name, isAlsoOutside) : value;
  };
}

/** Gives a fault this span, unless code further in has given it one. */
export function located(error: unknown, { from, to }: TextSpan): unknown {
  if (error instanceof Fault) error.span ??= { from, to };
  return error;
}

export function locating<Result>(
  span: TextSpan,
  scope: Scope,
  run: (frame: Frame) => Result,
): (frame: Frame) => Result {
  if (!scope.compilation.isLocating) return run;
  return (frame) => {
    try {
      return run(frame);
    } catch (error) {
      throw located(error, span);
    }
  };
}
