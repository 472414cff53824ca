/** Turns statements into closures. */

import { quote } from '../../text/input-error.ts';
import { Fault, type TextSpan } from '../fault.ts';
import type { Expression, Statement, StatementOf } from '../syntax.ts';
import { spend } from '../values/budget.ts';
import { iterate } from '../values/iteration.ts';
import { OPERATORS, update } from '../values/operators.ts';
import { showValue } from '../values/show.ts';
import { deleteItem, itemAt, setItem, setSlice, sliceOf } from '../values/subscripts.ts';
import { isTrue, type Value } from '../values/values.ts';
import {
  BREAK,
  compile,
  compileAll,
  CONTINUE,
  extraStepsOf,
  locating,
  slotOf,
  type Evaluate,
  type Execute,
  type Frame,
  type Scope,
} from './scope.ts';
import { assignTo, compileTarget } from './targets.ts';

const asLine = (span: TextSpan, scope: Scope, evaluate: Evaluate): Evaluate =>
  scope.tracer?.line(span, evaluate) ?? evaluate;

/** Compiles the expression that the line at `span` assigns, tests or returns. */
const compileLine = (span: TextSpan, node: Expression, scope: Scope): Evaluate =>
  asLine(span, scope, compile(node, scope));

function compileAssignment(node: StatementOf<'assign'>, scope: Scope): Execute {
  const value = node.isDef ? compile(node.value, scope) : compileLine(node, node.value, scope);
  const targets = node.targets.map((target) => compileTarget(target, scope));
  const [first] = targets;
  if (targets.length === 1) return (frame) => void assignTo(first, frame, value(frame));
  return (frame) => {
    const assigned = value(frame);
    for (const target of targets) assignTo(target, frame, assigned);
    return undefined;
  };
}

/** Gives the target's new value. As in Python, the list and the index in `a[i] += 1` are evaluated once. */
function compileUpdate({ target, operator, value }: StatementOf<'update'>, scope: Scope): Evaluate {
  const [right, apply] = [compile(value, scope), OPERATORS[operator]];
  const updated = (old: Value, frame: Frame): Value =>
    typeof old === 'object' ? update(old, operator, right(frame)) : apply(old, right(frame));
  if (target.kind === 'index' || target.kind === 'slice') {
    const of = compile(target.of, scope);
    const parts = compileAll(target.kind === 'index' ? [target.index] : target.bounds, scope);
    return (frame) => {
      const [within, at] = [of(frame), parts.map((part) => part(frame))];
      const isIndex = target.kind === 'index';
      const result = updated(
        isIndex ? itemAt(within, at[0]) : sliceOf(within, at[0], at[1], at[2]),
        frame,
      );
      if (isIndex) setItem(within, at[0], result);
      else setSlice(within, at, result);
      return result;
    };
  }
  const [read, slot] = [compile(target, scope), slotOf(scope, (target as { name: string }).name)];
  return (frame) => (frame[slot] = updated(read(frame), frame));
}

function compileIf(node: StatementOf<'if'>, scope: Scope): Execute {
  const conditions = node.branches.map((branch) => compileLine(branch, branch.condition, scope));
  const bodies = node.branches.map(({ body }) => compileBlock(body, scope));
  const [[condition], [body]] = [conditions, bodies];
  if (conditions.length === 1 && node.otherwise.length === 0)
    return (frame) => (isTrue(condition(frame)) ? body(frame) : undefined);
  const otherwise = compileBlock(node.otherwise, scope);
  return (frame) => {
    for (let i = 0; i < conditions.length; i++)
      if (isTrue(conditions[i](frame))) return bodies[i](frame);
    return otherwise(frame);
  };
}

function compileWhile(node: StatementOf<'while'>, scope: Scope): Execute {
  const condition = compileLine(node.header, node.condition, scope);
  const [body, otherwise] = [compileBlock(node.body, scope), compileBlock(node.otherwise, scope)];
  const steps = 1 + extraStepsOf(node);
  return (frame) => {
    while (isTrue(condition(frame))) {
      spend(steps);
      const outcome = body(frame);
      if (outcome !== undefined && outcome !== CONTINUE)
        return outcome === BREAK ? undefined : outcome;
    }
    return otherwise(frame);
  };
}

function compileFor(node: StatementOf<'for'>, scope: Scope): Execute {
  const [items, target] = [compile(node.items, scope), compileTarget(node.target, scope)];
  const [body, otherwise] = [compileBlock(node.body, scope), compileBlock(node.otherwise, scope)];
  const steps = extraStepsOf(node);
  // For the trace, the value of a loop's first line is its current item.
  const trace = scope.tracer?.line(node.header, ([item]) => item as Value);
  return (frame) => {
    const next = iterate(items(frame), 'A for loop');
    for (let item = next(); item !== undefined; item = next()) {
      if (steps > 0) spend(steps);
      trace?.([item]);
      assignTo(target, frame, item);
      const outcome = body(frame);
      if (outcome !== undefined && outcome !== CONTINUE)
        return outcome === BREAK ? undefined : outcome;
    }
    return otherwise(frame);
  };
}

const discarding =
  (evaluate: Evaluate): Execute =>
  (frame) =>
    void evaluate(frame);

type Compilers = {
  [Kind in Statement['kind']]: (node: StatementOf<Kind>, scope: Scope) => Execute;
};

const COMPILERS: Compilers = {
  assign: compileAssignment,
  update: (node, scope) => discarding(asLine(node, scope, compileUpdate(node, scope))),
  return: (node, scope) => compileLine(node, node.value, scope),
  evaluate: (node, scope) => discarding(compileLine(node, node.value, scope)),
  delete({ target }, scope) {
    const of = compile(target.of, scope);
    const parts = compileAll(target.kind === 'index' ? [target.index] : target.bounds, scope);
    return (frame) => {
      const [within, at] = [of(frame), parts.map((part) => part(frame))];
      return void (target.kind === 'index' ? deleteItem(within, at[0]) : setSlice(within, at));
    };
  },
  break: () => () => BREAK,
  continue: () => () => CONTINUE,
  raise({ what, message }, scope) {
    const said = message && compile(message, scope);
    return (frame) => {
      const value = said?.(frame);
      if (value === undefined) throw new Fault(`${what}.`);
      throw new Fault(
        `${what}: ${typeof value === 'string' ? quote(value, 200) : showValue(value)}.`,
      );
    };
  },
  if: compileIf,
  while: compileWhile,
  for: compileFor,
};

function compileStatement(node: Statement, scope: Scope): Execute {
  const compileKind = COMPILERS[node.kind] as (node: Statement, scope: Scope) => Execute;
  return locating('header' in node ? node.header : node, scope, compileKind(node, scope));
}

export function compileBlock(block: Statement[], scope: Scope): Execute {
  const statements = block.map((statement) => compileStatement(statement, scope));
  if (statements.length === 1) return statements[0];
  return (frame) => {
    for (let i = 0; i < statements.length; i++) {
      const outcome = statements[i](frame);
      if (outcome !== undefined) return outcome;
    }
    return undefined;
  };
}
