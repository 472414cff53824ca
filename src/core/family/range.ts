/** The values of k that a family has at one n. */

import { FormulaError } from '../formula/fault.ts';
import { interpreter } from '../formula/loader.ts';
import { MAX_PARAMETER_DIGITS } from '../limits.ts';
import { findRule } from '../rules/catalogue.ts';
import { ownRange, type KRange } from '../rules/parameters/parameter.ts';
import { endsOf, inWords, refuseOutside } from '../rules/parameters/range-text.ts';
import { feedbackOf, type Settings } from '../settings/settings.ts';
import { InputError, quote } from '../text/input-error.ts';
import { formatCount } from '../text/notation.ts';

export interface FamilyRange extends KRange {
  /**
   * Where it comes from: the rule, or the written `ks`. A formula that reads k and has no `ks` is `open`: its k has no
   * last value. For a formula that never reads k it is `unused`, and the family has one member.
   */
  kind: 'own' | 'written' | 'open' | 'unused';
}

/** Signs of mathematics that Python lacks or, as with ^, reads in a way that no range would mean. */
const MISREAD_SIGNS: [RegExp, advice: string][] = [
  [/\^/, 'In Python ^ is XOR. Write ** for a power, as in 2**(n - 3).'],
  [/!(?!=)/, 'Write factorial(n - 2) for (n − 2)!.'],
  [/[Δ∆]/, 'Write lcm(*range(1, n - 1)) for Δ.'],
];

function evaluateEnd(settings: Settings, end: string, which: 'first' | 'last'): bigint {
  const { n } = settings;
  const refuse = (reason: string): InputError =>
    new InputError(
      `The ${which} k of the range, ${quote(end)}, has no value at n = ${n}. ${reason}`,
    );
  const advice = MISREAD_SIGNS.find(([sign]) => sign.test(end))?.[1];
  if (advice) throw refuse(advice);
  try {
    return interpreter().evaluateInN(
      end,
      { n, feedback: feedbackOf(settings) },
      'An end of the range',
    );
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    // The line and column would be taken for the formula's, and an end has no line on which to assign a name.
    throw refuse(error.reason.replace(/Assign it.*/, 'An end may use only n.'));
  }
}

function writtenRange(settings: Settings, ks: string): KRange {
  const { n } = settings;
  const [from, to] = endsOf(ks);
  const [first, last] = [evaluateEnd(settings, from, 'first'), evaluateEnd(settings, to, 'last')];
  const runs = `At n = ${n} the range runs from ${inWords(first)} to ${inWords(last)}`;
  if (first < 0n) throw new InputError(`${runs}, but k cannot be negative. Start at 0 or above.`);
  if (last < first)
    throw new InputError(`${runs}, so it is empty. Choose a larger n, or put the lower end first.`);
  if (String(last).length > MAX_PARAMETER_DIGITS)
    throw new InputError(
      `${runs}, but k may have at most ${formatCount(MAX_PARAMETER_DIGITS)} digits. Lower its end.`,
    );
  return { first, count: last - first + 1n };
}

/** Needs the interpreter if there is a formula or a `ks`. Throws an InputError if either cannot be read. */
export function rangeOf(settings: Settings): FamilyRange {
  const { n, rule, formula, ks } = settings;
  const { parameter } = findRule(rule);
  const isUnused = formula !== undefined && !interpreter().usesK(formula);
  if (isUnused) return { kind: 'unused', first: settings.k, count: 1n };
  if (ks !== undefined) return { kind: 'written', ...writtenRange(settings, ks) };
  if (formula === undefined) return { kind: 'own', ...ownRange(parameter, n) };
  return { kind: 'open', first: 0n, count: 10n ** BigInt(MAX_PARAMETER_DIGITS) };
}

/** Keeps k to the written range. If no k `wasGiven` it becomes the range's first, and otherwise one outside is refused. */
export function withKInRange(settings: Settings, wasGiven: boolean): Settings {
  const { n, k, ks } = settings;
  if (ks === undefined) return settings;
  const range = writtenRange(settings, ks);
  if (wasGiven) refuseOutside(range, k, n);
  return wasGiven ? settings : { ...settings, k: range.first };
}
