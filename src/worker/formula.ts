/** The tasks that only a formula needs. Importing this module also installs the interpreter for all other tasks. */

import { FormulaError, marked, type FormulaFault } from '../core/formula/fault.ts';
import * as interpreter from '../core/formula/interpreter.ts';
import { installInterpreter } from '../core/formula/loader.ts';
import { openSource } from '../core/generate/open-source.ts';
import { takeBits } from '../core/generate/source.ts';
import { MAX_HAND_ORDER, stretchSteps } from '../core/limits.ts';
import { formulaSwaps } from '../core/rules/formula.ts';
import { describeFlaws, type Flaws } from '../core/rules/swap-table.ts';
import {
  givenBy,
  isUnchecked,
  feedbackOf,
  ruleOf,
  type Settings,
} from '../core/settings/settings.ts';
import { allZeros, type Bits } from '../core/words/bits.ts';

installInterpreter(interpreter);

/** Runs the formula on every label that the picture would need, and returns the first fault, if any. */
export function findFault(settings: Settings): { fault?: FormulaFault } {
  const { n, k } = settings;
  try {
    if (isUnchecked(settings)) takeBits(openSource(ruleOf(settings), allZeros(n)), stretchSteps(n));
    else formulaSwaps(n, k, givenBy(settings));
    return {};
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    return { fault: marked(error) };
  }
}

export const findWarnings = (formula: string): FormulaFault[] =>
  interpreter.warningsIn(formula).map(marked);

/** Why a formula's swaps do not form a tree. `labels` and `closing` are empty if n is too large to draw them. */
export interface Diagnosis extends Flaws {
  cyclesLeft: number;
}

/** Returns undefined if the formula has a fault. */
export function diagnose(settings: Settings): Diagnosis | undefined {
  if (findFault(settings).fault) return undefined;
  const table = formulaSwaps(settings.n, settings.k, givenBy(settings));
  const undrawn = settings.n > MAX_HAND_ORDER && { labels: [], closing: [] };
  return { ...describeFlaws(table), ...undrawn, cyclesLeft: table.cyclesLeft };
}

export interface Trace {
  label: Bits;
  lines: interpreter.TracedLine[];
}

export function traceFormula({ settings, label }: { settings: Settings; label: Bits }): Trace {
  const inputs = { n: settings.n, k: settings.k, feedback: feedbackOf(settings) };
  return { label, lines: interpreter.traceFormula(settings.formula!, inputs, label) };
}
