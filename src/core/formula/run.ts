/** Runs a program's top level, and gives its rule as a test on labels. */

import { feedbackBit, type Feedback } from '../registers/feedback.ts';
import { abridge } from '../text/notation.ts';
import type { Bits } from '../words/bits.ts';
import { compileExpression } from './compile/expressions.ts';
import {
  located,
  newFrame,
  slotOf,
  type Compilation,
  type Execute,
  type Scope,
} from './compile/scope.ts';
import { compileBlock } from './compile/statements.ts';
import { Fault } from './fault.ts';
import { forgetSharedResults } from './library/functools.ts';
import { findFunction } from './library/library.ts';
import { isBit, sequenceOfBits } from './library/words.ts';
import { neededParameters, type Program } from './program.ts';
import { namesSetIn, type Statement } from './syntax.ts';
import { FOR_A_LABEL, FOR_THE_TOP_LEVEL, OverBudget, startBudget } from './values/budget.ts';
import { callValue, takesDirectly } from './values/calling.ts';
import { fromBigint } from './values/integers.ts';
import { lockAfter } from './values/owner.ts';
import { showValue } from './values/show.ts';
import type { Keyword } from './values/signature.ts';
import { Callable, isTrue, list, type Value } from './values/values.ts';

export interface FormulaInputs {
  n: number;
  k: bigint;
  feedback: Feedback;
}

export type Watching = Pick<Compilation, 'isLocating' | 'traced'>;

const READ_ONLY =
  'This changes a value made at the top level. Such values are read-only here, so that no result depends on the order of the labels. For a greedy rule with a “seen” set, do the whole walk at the top level, and only look up its answers here. For a cache, use @lru_cache.';

/** Using up the top level's budget takes seconds, so that fault is located here, and not by a second run. */
function compileAtTopLevel(statement: Statement, scope: Scope): Execute {
  const execute = compileBlock([statement], scope);
  return (frame) => {
    try {
      return execute(frame);
    } catch (error) {
      if (!(error instanceof OverBudget)) throw error;
      throw located(error, 'header' in statement ? statement.header : statement);
    }
  };
}

/** Gives the top level's variables by name. */
export function runTopLevel(
  topLevel: Program['topLevel'],
  given: Record<string, Value>,
  settings: Watching & Pick<Compilation, 'feedback' | 'fixed'>,
): (name: string) => Value | undefined {
  const names = [...new Set([...Object.keys(given), ...namesSetIn(topLevel)])];
  const compilation = { ...settings, expression: compileExpression, block: compileBlock };
  const scope: Scope = { names, compilation };
  const statements = topLevel.map((statement) => compileAtTopLevel(statement, scope));
  const frame = newFrame(undefined, names.length);
  // As in Python, `sum = sum(x)` works at the top level: until it is assigned, a name means the built-in function.
  for (const name of names)
    frame[slotOf(scope, name)] = Object.hasOwn(given, name)
      ? given[name]
      : findFunction(name, settings.feedback);
  lockAfter(READ_ONLY, () => statements.forEach((execute) => execute(frame)));
  return (name) => frame[slotOf(scope, name)] as Value | undefined;
}

/** The rule as a function of the word alone. If it has parameters n and k with no default, they are filled in. */
function onWords(
  { form, rule: node }: Program,
  rule: Value | undefined,
  given: Record<string, Value>,
): (word: Value) => Value {
  if (!(rule instanceof Callable))
    throw new Fault(
      `${form} is not a function once the top level has run. Define it with def.`,
      node,
    );
  const { signature, run } = rule;
  const [, extra] = neededParameters(rule);
  if (extra !== undefined || signature.parameters.length === 0)
    throw new Fault(
      `${form} must take one argument, the ${form === 'swaps' ? 'label' : 'state'}, and after it may also take n and k. Give any other parameter a default.`,
      node && { from: node.from, to: node.body[0]?.from ?? node.to },
    );
  const named = signature.parameters
    .filter(
      ({ name, stars, isOptional }, i) =>
        i > 0 && !stars && !isOptional && Object.hasOwn(given, name),
    )
    .map(({ name }): Keyword<Value> => [name, given[name]]);
  const inOrder = named.every(([name], i) => signature.parameters[i + 1].name === name);
  if (!inOrder || !takesDirectly(signature, 1 + named.length))
    return (word) => callValue(rule, [word], named);
  const [second, third] = named.map(([, value]) => value);
  return (word) => run(word, second, third);
}

function asVerdict(answer: Value): boolean {
  if (typeof answer !== 'object' || !(answer instanceof Callable)) return isTrue(answer);
  const { name, call } = answer.signature;
  throw new Fault(
    `The rule returns the function ${name}, and not its result. Call it as ${name}${call}.`,
  );
}

function successorTest(nextBit: (state: Value) => Value, feedback: Feedback): (u: Bits) => boolean {
  function bitAfter(first: 0 | 1, label: Value[]): number {
    const state = label.slice();
    state[0] = first;
    const answer = nextBit(list(state));
    if (isBit(answer)) return answer ? 1 : 0;
    throw new Fault(
      `next_bit must return the number 0 or 1, and it returns ${showValue(answer)}. ${typeof answer === 'string' ? 'Put int( ) around it.' : 'Return only the new bit.'}`,
    );
  }
  return (u) => {
    const state = `0${u}`;
    startBudget(FOR_A_LABEL);
    const bits = sequenceOfBits('list', state).items;
    // 0u comes last, so that it is the one that a trace shows.
    const other = bitAfter(1, bits);
    const bit = bitAfter(0, bits);
    if (bit !== other) return bit !== feedbackBit(feedback, state);
    throw new Fault(
      `next_bit gives ${bit} after both ${abridge(state)} and ${abridge(`1${u}`)}, so two states have one successor. It must give different bits for states that differ only in c[0].`,
    );
  };
}

/** Runs the top level, and gives the rule. Both may throw a `Fault`. */
export function startRule(
  program: Program,
  { n, k, feedback }: FormulaInputs,
  watching: Watching,
): (word: Value) => Value {
  forgetSharedResults();
  startBudget(FOR_THE_TOP_LEVEL);
  const given = { n, k: fromBigint(k) };
  const fixed = new Map(Object.entries(given).filter(([name]) => !program.variables.has(name)));
  const valueOf = runTopLevel(program.topLevel, given, { ...watching, feedback, fixed });
  const rule = onWords(program, valueOf(program.ruleName), given);
  return (word) => {
    watching.traced?.tracer.restart();
    startBudget(FOR_A_LABEL);
    return rule(word);
  };
}

export function startProgram(
  program: Program,
  inputs: FormulaInputs,
  watching: Watching,
): (u: Bits) => boolean {
  const rule = startRule(program, inputs, watching);
  return program.form === 'next_bit'
    ? successorTest(rule, inputs.feedback)
    : (u) => asVerdict(rule(u));
}
