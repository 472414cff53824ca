/** Runs a formula. docs/formulas.md has the language. Its text is data, and never runs as JavaScript. */

import type { Feedback } from '../registers/feedback.ts';
import { abridge } from '../text/notation.ts';
import type { Bits } from '../words/bits.ts';
import { compileExpression, type Evaluate, type CallFrame, type Scope } from './evaluate.ts';
import { Fault, FormulaError, lineAndColumn, type TextSpan } from './fault.ts';
import { parseFormula } from './parse/statements.ts';
import { PYTHON_FUNCTIONS } from './python-functions.ts';
import type { Expression, Statement } from './syntax.ts';
import { mentionsK } from './text.ts';
import { asNumber, isTrue, resetSteps, showValue, type Value } from './values.ts';
import { wordFunctions } from './word-functions.ts';

/** A statement that ran: its code and value, and the code and value of each call in it. */
export interface TracedLine {
  line: number;
  code: string;
  value: string;
  calls: { code: string; value: string }[];
}

interface FormulaInputs {
  n: number;
  k: bigint;
  feedback: Feedback;
}

/** Gives the returned value, or undefined if the block ends without a return. */
type Run = (frame: CallFrame) => Value | undefined;

/** Compiles a statement's expression. `statement` is the span of the whole statement, for tracing. */
type CompileLine = (expression: Expression, statement: TextSpan) => Evaluate;

function assignedNames(block: Statement[]): string[] {
  return block.flatMap((statement) => {
    if (statement.kind !== 'if') return statement.kind === 'assign' ? [statement.name] : [];
    return [...statement.branches.map(({ body }) => body), statement.otherwise].flatMap(
      assignedNames,
    );
  });
}

function compileStatement(statement: Statement, names: string[], compileLine: CompileLine): Run {
  if (statement.kind === 'if') {
    const branches = statement.branches.map((branch) => ({
      condition: compileLine(branch.condition, branch),
      body: compileBlock(branch.body, names, compileLine),
    }));
    const otherwise = compileBlock(statement.otherwise, names, compileLine);
    return (frame) => {
      for (const { condition, body } of branches) if (isTrue(condition(frame))) return body(frame);
      return otherwise(frame);
    };
  }
  const value = compileLine(statement.value, statement);
  if (statement.kind === 'return') return value;
  const slot = names.indexOf(statement.name);
  return (frame) => void (frame.values[slot] = value(frame));
}

function compileBlock(block: Statement[], names: string[], compileLine: CompileLine): Run {
  const statements = block.map((statement) => compileStatement(statement, names, compileLine));
  return (frame) => {
    for (const statement of statements) {
      const returned = statement(frame);
      if (returned !== undefined) return returned;
    }
    return undefined;
  };
}

/** A `CompileLine` that also reports each line as it runs. */
function tracing(text: string, scope: Scope, onLine: (line: TracedLine) => void): CompileLine {
  const codeAt = ({ from, to }: TextSpan): string => text.slice(from, to).trim();
  return (expression, statement) => {
    let calls: TracedLine['calls'] = [];
    function onCall(call: TextSpan, value: Value): void {
      if (call !== expression) calls.push({ code: codeAt(call), value: showValue(value) });
    }
    const evaluate = compileExpression(expression, { ...scope, onCall });
    const [line] = lineAndColumn(text, statement.from);
    return (frame) => {
      calls = [];
      const value = evaluate(frame);
      onLine({ line, code: codeAt(statement), value: showValue(value), calls });
      return value;
    };
  };
}

function asFormulaError(error: unknown, text: string, when?: string): unknown {
  // A long chain of generators can exhaust the stack. Firefox has its own name for that error.
  const isOverflow = error instanceof Error && /^(Range|Internal)Error$/.test(error.name);
  const fault = isOverflow ? new Fault('This is nested too deeply. Use fewer levels.') : error;
  return fault instanceof Fault ? new FormulaError(text, fault, when) : error;
}

/** Compiles the formula to a test on labels. Both compiling and running the test may throw a `FormulaError`. */
export function compileFormula(
  text: string,
  { n, k, feedback }: FormulaInputs,
  onLine?: (line: TracedLine) => void,
): (u: Bits) => boolean {
  let run: Run;
  try {
    const block = parseFormula(text);
    const names = ['u', 'n', 'k', ...assignedNames(block)];
    const scope = { names, functions: { ...PYTHON_FUNCTIONS, ...wordFunctions(feedback) } };
    const plainly: CompileLine = (expression) => compileExpression(expression, scope);
    run = compileBlock(block, names, onLine ? tracing(text, scope, onLine) : plainly);
  } catch (error) {
    throw asFormulaError(error, text);
  }
  return (u) => {
    resetSteps();
    try {
      // With no return, Python gives None, which is false.
      return isTrue(run({ values: [u, n, Number(k)] }) ?? false);
    } catch (error) {
      throw asFormulaError(error, text, `with u = '${abridge(u)}' at n = ${n}`);
    }
  };
}

/** Whether the formula reads the parameter k. */
export const usesK = (text: string): boolean => mentionsK(text);

/** The value of an expression in n, such as `factorial(n - 2) - 1`. `subject` begins an error's message. */
export function evaluateInN(
  text: string,
  { n, feedback }: Omit<FormulaInputs, 'k'>,
  subject: string,
): bigint {
  try {
    const scope = { names: ['n'], functions: { ...PYTHON_FUNCTIONS, ...wordFunctions(feedback) } };
    const run = compileBlock(parseFormula(`return ${text}`), scope.names, (part) =>
      compileExpression(part, scope),
    );
    resetSteps();
    return BigInt(asNumber(run({ values: [n] })!, subject));
  } catch (error) {
    throw asFormulaError(error, `return ${text}`);
  }
}
