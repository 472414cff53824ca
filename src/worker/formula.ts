/** The tasks that only a formula needs. Importing this module also installs the interpreter for all other tasks. */

import { FormulaError, marked, type FormulaFault } from '../core/formula/fault.ts';
import * as interpreter from '../core/formula/interpreter.ts';
import { installInterpreter } from '../core/formula/loader.ts';
import { openSource } from '../core/generate/open-source.ts';
import { takeBits } from '../core/generate/source.ts';
import { MAX_HAND_ORDER, stretchSteps } from '../core/limits.ts';
import { swapForest, type SwapForest } from '../core/proof/forest.ts';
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
import { tidyForest } from '../layout/tidy-tree.ts';
import type { TreeLayout } from '../layout/tree-layout.ts';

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

/** Why a formula's swaps do not form a tree, and how to draw them. `labels` is empty if n is too large for rings. */
export interface Diagnosis extends Pick<Flaws, 'cycles' | 'labels' | 'cutOff'> {
  swaps: number;
  cyclesLeft: number;
  forest: Omit<SwapForest, 'children'>;
  layout: TreeLayout;
}

/** Returns undefined if the formula has a fault. */
export function diagnose(settings: Settings): Diagnosis | undefined {
  if (findFault(settings).fault) return undefined;
  const table = formulaSwaps(settings.n, settings.k, givenBy(settings));
  const flaws = describeFlaws(table);
  const { children, ...forest } = swapForest(flaws);
  return {
    cycles: flaws.cycles,
    labels: settings.n <= MAX_HAND_ORDER ? flaws.labels : [],
    cutOff: flaws.cutOff,
    swaps: table.swaps,
    cyclesLeft: table.cyclesLeft,
    forest,
    layout: tidyForest(children, forest.roots),
  };
}

export interface Trace {
  label: Bits;
  isSwapped: boolean;
  lines: interpreter.TracedLine[];
}

function tracerOf(settings: Settings): (label: Bits) => Trace {
  const inputs = { n: settings.n, k: settings.k, feedback: feedbackOf(settings) };
  const trace = interpreter.compileTrace(settings.formula!, inputs);
  return (label) => ({ label, ...trace(label) });
}

export const traceFormula = ({ settings, label }: { settings: Settings; label: Bits }): Trace =>
  tracerOf(settings)(label);

/** Such a line says nothing without the test before it. */
const RETURNS_CONSTANT = /^return\s+(True|False|None|[01])$/;

/** The trace of each label, cut down to the line that decided it. */
export function decideLabels({
  settings,
  labels,
}: {
  settings: Settings;
  labels: Bits[];
}): Trace[] {
  return labels.map(tracerOf(settings)).map(({ lines, ...trace }) => ({
    ...trace,
    lines: lines.slice(RETURNS_CONSTANT.test(lines.at(-1)?.code ?? '') ? -2 : -1),
  }));
}
