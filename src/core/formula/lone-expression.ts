/** Evaluates an expression that is typed apart from a formula: an end of a range of k, or a cycle's rank. */

import type { Feedback } from '../registers/feedback.ts';
import type { Bits } from '../words/bits.ts';
import { asFault } from './diagnosis.ts';
import { Fault, FormulaError } from './fault.ts';
import { parseStatements } from './parse/parse.ts';
import { runTopLevel, type FormulaInputs } from './run.ts';
import { FOR_A_LABEL, startBudget } from './values/budget.ts';
import { order } from './values/comparisons.ts';
import { fromBigint } from './values/integers.ts';
import { showValue } from './values/show.ts';
import { asInteger, list, Module, type Value } from './values/values.ts';

/** Gets the variables from a function, since making a value already counts against the budget. */
type Evaluate = (given: () => Record<string, Value>) => Value;

/** Parses the text and hands it to `use`. `advice` is the message for a text that is more than one expression. */
function withExpression<Result>(
  text: string,
  feedback: Feedback,
  advice: string,
  use: (evaluate: Evaluate) => Result,
): Result {
  const assignment = `result=${text}`;
  try {
    const block = parseStatements(assignment);
    const [first] = block;
    if (block.length !== 1 || first.kind !== 'assign' || first.targets.length > 1)
      throw new Fault(advice);
    return use((given) => {
      startBudget(FOR_A_LABEL);
      const variables = { ...given(), math: new Module('math') };
      const settings = { feedback, fixed: new Map<string, Value>(), isLocating: true };
      return runTopLevel(block, variables, settings)('result')!;
    });
  } catch (error) {
    throw new FormulaError(assignment, asFault(error));
  }
}

/** The value of an expression in n, such as `factorial(n - 2) - 1`. `subject` begins an error's message. */
export function evaluateInN(
  text: string,
  { n, feedback }: Omit<FormulaInputs, 'k'>,
  subject: string,
): bigint {
  const advice = `${subject} must be one expression, such as 2**n - 1.`;
  return withExpression(text, feedback, advice, (evaluate) =>
    BigInt(
      asInteger(
        evaluate(() => ({ n })),
        subject,
      ),
    ),
  );
}

/** For each value: its place in sorted order, which equal values share, and its text. */
export interface SortedValues {
  levels: number[];
  texts: string[];
}

function sortValues(values: Value[]): SortedValues {
  const compare = (a: number, b: number): number => {
    startBudget(FOR_A_LABEL);
    return order(values[a], values[b]);
  };
  const sorted = [...values.keys()].sort(compare);
  const levels = values.map(() => 0);
  for (let i = 1; i < sorted.length; i++)
    levels[sorted[i]] = levels[sorted[i - 1]] + Number(compare(sorted[i - 1], sorted[i]) < 0);
  return { levels, texts: values.map((value) => showValue(value).replaceAll(/['`]/g, '')) };
}

/** Evaluates an expression in `states`, n and k for each cycle, and sorts the values as Python would. */
export function evaluateOnCycles(
  text: string,
  { n, k, feedback }: FormulaInputs,
  cycles: Bits[][],
): SortedValues {
  const advice = 'A rank must be one expression, such as min(states).';
  return withExpression(text, feedback, advice, (evaluate) =>
    sortValues(
      cycles.map((states) => evaluate(() => ({ n, k: fromBigint(k), states: list(states) }))),
    ),
  );
}
