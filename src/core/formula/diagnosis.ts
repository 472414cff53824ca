/** Finds out more about a fault, by running the formula again. */

import type { Bits } from '../words/bits.ts';
import { Fault } from './fault.ts';
import type { Program } from './program.ts';
import { startProgram, startRule, type FormulaInputs } from './run.ts';
import { statementsIn } from './syntax.ts';
import { str } from './values/show.ts';

/** A long chain of generators can exhaust the stack. Firefox has its own name for that error. */
export function asFault(error: unknown): Fault {
  if (error instanceof Fault) return error;
  if (error instanceof Error && /^(Range|Internal)Error$/.test(error.name))
    return new Fault(
      'This is nested too deeply. Use fewer levels, or a loop in place of recursion.',
    );
  throw error;
}

/** A fast run does not know where its fault is. So the formula is run again, this time keeping track. */
export function locate(error: unknown, program: Program, inputs: FormulaInputs, u?: Bits): Fault {
  let fault = asFault(error);
  try {
    const test = fault.span ? undefined : startProgram(program, inputs, { isLocating: true });
    if (u !== undefined) test?.(u);
  } catch (again) {
    if (again instanceof Fault) fault = again;
  }
  // A fault in the rule's answer belongs to no one line. It is marked at the last return.
  fault.span ??= statementsIn(program.rule?.body ?? program.topLevel).findLast(
    ({ kind }) => kind === 'return',
  );
  return fault;
}

function worksOnStrings(program: Program, inputs: FormulaInputs, u: Bits): boolean {
  try {
    const rule = startRule(program, inputs, { isLocating: false });
    return /^(01|10)$/.test(['0', '1'].map((first) => str(rule(first + u))).join(''));
  } catch {
    return false;
  }
}

const STRING_ADAPTER = `

on_strings = next_bit

def next_bit(c):
    return int(on_strings(''.join(map(str, c))))`;

/** Adds advice to the fault of a successor rule that has bits in quotes, and would have worked on strings. */
export function adviseOnStrings(
  fault: Fault,
  text: string,
  program: Program,
  inputs: FormulaInputs,
  u: Bits,
): Fault {
  if (
    program.form !== 'next_bit' ||
    !/['"][01]+['"]/.test(text) ||
    !worksOnStrings(program, inputs, u)
  )
    return fault;
  const [cause] = fault.message.split(/(?<=\.) /);
  return new Fault(
    `${cause} This rule seems to be written for strings, but next_bit gets a list of numbers. Convert its argument with ''.join(map(str, c)), and its result with int( ).`,
    fault.span,
    [{ label: 'Add the conversions', text: text.trimEnd() + STRING_ADAPTER }],
  );
}
