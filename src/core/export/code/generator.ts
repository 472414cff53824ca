/**
 * What the generated code must compute, independent of language: either it looks the label up in a list
 * of the swapped labels, or it runs the rule's own test.
 */

import { MAX_C_ORDER, MAX_LISTED_ORDER, MAX_MAXIMAL_ORDER } from '../../limits.ts';
import { swapsOfLoop } from '../../loops/make-loop.ts';
import { linearLockUp } from '../../registers/maximal.ts';
import type { Product } from '../../registers/feedback.ts';
import { listSymbols } from '../../sequence/open-sequence.ts';
import type { BinarySpec } from '../../sequence/spec.ts';
import { feedbackOf, ruleOf } from '../../settings/settings.ts';
import { InputError } from '../../text/input-error.ts';
import { formatCount } from '../../text/notation.ts';
import { labelOf, stateValue, type Bits } from '../../words/bits.ts';
import { isAllZeros } from '../../words/symbols.ts';
import { forEachWindow } from '../../words/windows.ts';
import type { Language } from './languages.ts';

interface Common {
  n: number;
  /** The register's feedback is the XOR of these. */
  terms: Product[];
  /** The window at position 0. */
  start: number;
  /** Whether the loop has every window. */
  isWhole: boolean;
}

export interface Listed extends Common {
  /** The swapped labels, in increasing order. */
  labels: number[];
  /** The window at each position. Absent for a maximal linear register of a high order, which has too many. */
  windows?: number[];
}

export type WithPositions = Required<Listed>;

export interface Tested extends Common {
  test: 'sala' | 'psi' | 'upsilon';
  /** For each weight of label: how often to apply Λ or Θ. It is already reduced, so the code never needs a huge k. */
  shifts: number[];
}

export type BitGenerator = Listed | Tested;

export const hasPositions = (generator: BitGenerator): generator is WithPositions =>
  'windows' in generator;

/**
 * Whether the code must skip the all-zero state. A rule's test joins that state in, but the loop of 2ⁿ
 * − 1 bits leaves it out.
 */
export const skipsZero = (generator: BitGenerator): boolean =>
  'test' in generator && !generator.isWhole;

const TESTS: Record<string, Tested['test'] | undefined> = {
  sala: 'sala',
  psi1: 'psi',
  psi2: 'psi',
  upsilon1: 'upsilon',
  upsilon2: 'upsilon',
};

function listedGenerator(spec: BinarySpec): WithPositions {
  const feedback = feedbackOf(spec.settings);
  const { n } = feedback;
  const loop = { n, bits: listSymbols(spec) };
  const windows: number[] = [];
  forEachWindow(loop.bits, n, loop.bits.length, (window) => void windows.push(window));
  const labels = swapsOfLoop(loop, feedback);
  return {
    n,
    terms: feedback.terms,
    start: windows[0],
    isWhole: windows.length === 2 ** n,
    labels,
    windows,
  };
}

/**
 * The state that is its own successor, if the register is linear and maximal. Undefined for a formula,
 * which may make more than the one swap that such a register needs.
 */
function lockUpOf({ settings }: BinarySpec): Bits | undefined {
  if (settings.formula) return undefined;
  return linearLockUp(settings.n, feedbackOf(settings).terms);
}

/** A maximal linear register has two cycles, which one swap joins. Its loop of 2ⁿ − 1 bits needs no swap. */
function maximalGenerator({ settings, loopLength }: BinarySpec, lockUp: Bits): Listed {
  const { n } = settings;
  const isWhole = (loopLength ?? 2 ** n) === 2 ** n;
  const start = Number(!isWhole && isAllZeros(lockUp));
  const labels = isWhole ? [stateValue(labelOf(lockUp))] : [];
  return { n, terms: feedbackOf(settings).terms, start, isWhole, labels };
}

function testedGenerator({ settings, loopLength }: BinarySpec): Tested {
  const { n, feedback, plan } = ruleOf(settings);
  const test = TESTS[settings.rule]!;
  // For Υ, a plan counts the label's zeros from 1, and so writes the power 0 as their number. This
  // converts it back.
  const shifts = plan!.ordinals.map((ordinal, weight) =>
    test === 'upsilon' && ordinal === weight ? 0 : ordinal,
  );
  const isWhole = (loopLength ?? 2 ** n) === 2 ** n;
  return { n, terms: feedback.terms, start: Number(!isWhole), isWhole, test, shifts };
}

export function generatorOf(spec: BinarySpec): BitGenerator {
  if (spec.settings.n <= MAX_LISTED_ORDER) return listedGenerator(spec);
  const lockUp = lockUpOf(spec);
  return lockUp ? maximalGenerator(spec, lockUp) : testedGenerator(spec);
}

/** For n above MAX_LISTED_ORDER: why this sequence's code cannot be written in any language, or undefined if it can. */
function faultInSequence(spec: BinarySpec): string | undefined {
  const {
    settings: { n, rule, picks },
    loopLength,
  } = spec;
  const upTo = `only up to n = ${MAX_LISTED_ORDER}, and n is ${n}`;
  if (!TESTS[rule] && !lockUpOf(spec))
    return `Code for the rule ${rule} can be made ${upTo}. Lower n, or use one of ${Object.keys(TESTS).join(', ')}: these work up to n = ${MAX_C_ORDER} in C, and at any n in Python. A maximal linear register works up to n = ${MAX_MAXIMAL_ORDER}.`;
  if (picks.length > 0)
    return `Code for a rule with picks can be made ${upTo}. Lower n, or leave the picks out.`;
  if (loopLength !== undefined && loopLength < 2 ** n - 1)
    return `Above ${formatCount(2 ** MAX_LISTED_ORDER)} bits, code can be made only for a loop of 2^n bits or one less. At n = ${n}, give a length of ${formatCount(2 ** n - 1)} or ${formatCount(2 ** n)}.`;
  return undefined;
}

/** Throws if the code cannot be written, with a message that says what is supported. */
export function checkCode(spec: BinarySpec, language: Language): void {
  const { n } = spec.settings;
  if (n <= MAX_LISTED_ORDER) return;
  const fault = faultInSequence(spec);
  if (fault) throw new InputError(fault);
  if (lockUpOf(spec)) return;
  const [name, highest] = language === 'c' ? ['C', MAX_C_ORDER] : ['Verilog', MAX_LISTED_ORDER];
  if (language !== 'python' && n > highest)
    throw new InputError(
      `Code in ${name} can be made only up to n = ${highest}, and n is ${n}. Lower n, or choose ${n <= MAX_C_ORDER ? 'C or Python' : 'Python'}.`,
    );
}
