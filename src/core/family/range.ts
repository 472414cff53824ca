/** The values of k that a family has at one n. */

import { interpreter } from '../formula/loader.ts';
import { MAX_PARAMETER_DIGITS } from '../limits.ts';
import { findRule } from '../rules/catalogue.ts';
import { ownRange, type KRange } from '../rules/parameters/parameter.ts';
import { endsOf, inWords, refuseOutside } from '../rules/parameters/range-text.ts';
import { feedbackOf, type Settings } from '../settings/settings.ts';
import { InputError } from '../text/input-error.ts';
import { formatCount } from '../text/notation.ts';

export interface FamilyRange extends KRange {
  /**
   * Where it comes from: the rule, or the written `ks`. A formula that reads k and has no `ks` is `open`: its k has no
   * last value. For a formula that never reads k it is `unused`, and the family has one member.
   */
  kind: 'own' | 'written' | 'open' | 'unused';
}

function writtenRange(settings: Settings, ks: string): KRange {
  const { n } = settings;
  const [first, last] = endsOf(ks).map((end, i) =>
    interpreter().evaluateInN(
      end,
      { n, feedback: feedbackOf(settings) },
      `The ${i === 0 ? 'first' : 'last'} k of the range`,
    ),
  );
  const runs = `At n = ${n} the range runs from ${inWords(first)} to ${inWords(last)}`;
  if (first < 0n) throw new InputError(`${runs}, but k cannot be negative. Start at 0 or above.`);
  if (last < first) throw new InputError(`${runs}, so it is empty. Put the lower end first.`);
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
