/** What the code must compute, in no language: a list of the swapped labels, or the rule's own test. */

import { joinCycles } from '../../joining/run-rule.ts';
import { MAX_C_ORDER, MAX_LISTED_ORDER, MAX_MAXIMAL_ORDER } from '../../limits.ts';
import { makeLoop, swapsOfLoop } from '../../loops/make-loop.ts';
import { linearLockUp } from '../../registers/maximal.ts';
import type { Product } from '../../registers/register.ts';
import type { BinarySpec } from '../../sequence/spec.ts';
import { registerOf, ruleOf } from '../../settings/settings.ts';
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
  /** By position. A maximal linear register of a high order has too many to list. */
  windows?: number[];
}

export type WithPositions = Required<Listed>;

export interface Tested extends Common {
  test: 'sala' | 'psi' | 'upsilon';
  /** By weight: the power of Λ or Θ, already reduced, so that the code never sees a huge k. */
  shifts: number[];
}

export type BitGenerator = Listed | Tested;

export const hasPositions = (generator: BitGenerator): generator is WithPositions =>
  'windows' in generator;

/** A rule's test swaps the n zeros in, so for a shorter loop the code must skip them. */
export const skipsZero = (generator: BitGenerator): boolean =>
  'test' in generator && !generator.isWhole;

const TESTS: Record<string, Tested['test'] | undefined> = {
  sala: 'sala',
  psi1: 'psi',
  psi2: 'psi',
  upsilon1: 'upsilon',
  upsilon2: 'upsilon',
};

function listedGenerator({ settings, loopLength }: BinarySpec): WithPositions {
  const { n } = settings;
  const register = registerOf(settings);
  const loop = makeLoop(joinCycles(settings), loopLength);
  const windows: number[] = [];
  forEachWindow(loop.bits, n, loop.bits.length, (window) => void windows.push(window));
  const labels = swapsOfLoop(loop, register);
  return {
    n,
    terms: register.terms(n),
    start: windows[0],
    isWhole: windows.length === 2 ** n,
    labels,
    windows,
  };
}

/** The state that leads to itself, if the register is linear and maximal. A formula may make more swaps than the one. */
function lockUpOf({ settings }: BinarySpec): Bits | undefined {
  if (settings.formula) return undefined;
  return linearLockUp(settings.n, registerOf(settings).terms(settings.n));
}

/** There is one tree, with one swap, and the loop of 2ⁿ − 1 bits has none. */
function maximalGenerator({ settings, loopLength }: BinarySpec, lockUp: Bits): Listed {
  const { n } = settings;
  const isWhole = (loopLength ?? 2 ** n) === 2 ** n;
  const start = Number(!isWhole && isAllZeros(lockUp));
  const labels = isWhole ? [stateValue(labelOf(lockUp))] : [];
  return { n, terms: registerOf(settings).terms(n), start, isWhole, labels };
}

function testedGenerator({ settings, loopLength }: BinarySpec): Tested {
  const { n, register, plan } = ruleOf(settings);
  const test = TESTS[settings.rule]!;
  // A plan counts the zeros from 1, where the powers of Θ count from 0.
  const shifts = plan!.ordinals.map((ordinal, weight) =>
    test === 'upsilon' && ordinal === weight ? 0 : ordinal,
  );
  const isWhole = (loopLength ?? 2 ** n) === 2 ** n;
  return { n, terms: register.terms(n), start: Number(!isWhole), isWhole, test, shifts };
}

export function generatorOf(spec: BinarySpec): BitGenerator {
  if (spec.settings.n <= MAX_LISTED_ORDER) return listedGenerator(spec);
  const lockUp = lockUpOf(spec);
  return lockUp ? maximalGenerator(spec, lockUp) : testedGenerator(spec);
}

/** Why no language will do above the order that is listed, if that is so. */
function faultInSequence(spec: BinarySpec): string | undefined {
  const {
    settings: { n, rule, picks },
    loopLength,
  } = spec;
  const upTo = `up to n = ${MAX_LISTED_ORDER}`;
  if (!TESTS[rule] && !lockUpOf(spec))
    return `Code for the rule ${rule} is written ${upTo}, not n = ${n}. Lower n, or use one of ${Object.keys(TESTS).join(', ')}: these reach n = ${MAX_C_ORDER} in C, and any n in Python. A maximal linear register reaches n = ${MAX_MAXIMAL_ORDER}.`;
  if (picks.length > 0)
    return `Code for a rule with picks is written ${upTo}, not n = ${n}. Lower n, or leave the picks out.`;
  if (loopLength !== undefined && loopLength < 2 ** n - 1)
    return `Code for a loop of any length is written up to ${formatCount(2 ** MAX_LISTED_ORDER)} bits. At n = ${n} it needs a length of ${formatCount(2 ** n - 1)} or ${formatCount(2 ** n)}.`;
  return undefined;
}

/** Refuses code that cannot be written, and says what can. */
export function checkCode(spec: BinarySpec, language: Language): void {
  const { n } = spec.settings;
  if (n <= MAX_LISTED_ORDER) return;
  const fault = faultInSequence(spec);
  if (fault) throw new InputError(fault);
  if (lockUpOf(spec)) return;
  const [name, highest] = language === 'c' ? ['C', MAX_C_ORDER] : ['Verilog', MAX_LISTED_ORDER];
  if (language !== 'python' && n > highest)
    throw new InputError(
      `${name} is written up to n = ${highest}, not n = ${n}. Lower n, or choose ${n <= MAX_C_ORDER ? 'C or Python' : 'Python'}.`,
    );
}
