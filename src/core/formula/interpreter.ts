/** Runs a formula. docs/formulas.md has the language. Its text is data, and never runs as JavaScript. */

import { InputError, orRefusal } from '../text/input-error.ts';
import { abridge } from '../text/notation.ts';
import type { Bits } from '../words/bits.ts';
import { adviseOnStrings, asFault, locate } from './diagnosis.ts';
import { FormulaError } from './fault.ts';
import { sequenceOfBits } from './library/words.ts';
import { readProgram, type Program } from './program.ts';
import { startProgram, type FormulaInputs, type Watching } from './run.ts';
import { startTrace, type TracedLine } from './trace.ts';
import { programUsesK } from './uses-k.ts';
import { OverBudget } from './values/budget.ts';
import { showValue } from './values/show.ts';
import { findWarnings } from './warnings.ts';

export { evaluateInN, evaluateOnCycles, type SortedValues } from './lone-expression.ts';
export type { TracedLine };

/** A family compiles one text for every k, so the latest text is parsed only once. */
let latest: { text: string; program: Program } | undefined;

function programOf(text: string): Program {
  try {
    if (latest?.text !== text) latest = { text, program: readProgram(text) };
    return latest.program;
  } catch (error) {
    throw new FormulaError(text, asFault(error));
  }
}

/** Compiles the formula to a test on labels. Both compiling and running the test may throw a `FormulaError`. */
export function compileFormula(
  text: string,
  inputs: FormulaInputs,
  traced?: Watching['traced'],
): (u: Bits) => boolean {
  const program = programOf(text);
  let test: (u: Bits) => boolean;
  try {
    test = startProgram(program, inputs, { isLocating: false, traced });
  } catch (error) {
    const hasRun = error instanceof OverBudget || !asFault(error).span;
    const when = hasRun ? `at n = ${inputs.n}` : undefined;
    throw new FormulaError(text, locate(error, program, inputs), when);
  }
  return (u) => {
    try {
      return test(u);
    } catch (error) {
      const when = `with u = '${abridge(u)}' at n = ${inputs.n}`;
      const fault = locate(error, program, inputs, u);
      throw new FormulaError(text, adviseOnStrings(fault, text, program, inputs, u), when);
    }
  };
}

/**
 * Compiles the formula to a function that gives its answer for a label, and the lines of the rule that ran. For a successor
 * rule, they are those for the state 0u.
 */
export function compileTrace(
  text: string,
  inputs: FormulaInputs,
): (u: Bits) => { isSwapped: boolean; lines: TracedLine[] } {
  const { rule, form } = programOf(text);
  const { tracer, linesSoFar } = startTrace(text);
  const test = compileFormula(text, inputs, rule && { node: rule, tracer });
  return (u) => {
    const [isSwapped, lines] = [test(u), linesSoFar()];
    if (form === 'next_bit' && rule) {
      const value = showValue(sequenceOfBits('list', `0${u}`));
      lines[0]?.calls.unshift({ code: rule.signature.parameters[0].name, value });
    }
    return { isSwapped, lines };
  };
}

/** Whether the formula reads the parameter k. */
export const usesK = (text: string): boolean => programUsesK(programOf(text));

/** What runs, but cannot be what was meant. A text that cannot be read has an error, and no warnings. */
export function warningsIn(text: string): FormulaError[] {
  const program = orRefusal(() => programOf(text));
  if (program instanceof InputError) return [];
  return findWarnings(program).map((warning) => new FormulaError(text, warning));
}
