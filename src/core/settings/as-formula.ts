/** Settings whose rule is a formula, made from a starter or from another rule. */

import { MAX_FORMULA_LENGTH } from '../limits.ts';
import { findRule } from '../rules/catalogue.ts';
import { formula } from '../rules/formula.ts';
import { CLASSICS, ONE_TO_DELTA, PAPER, type Starter } from '../rules/known-formulas.ts';
import { membersOf } from '../rules/parameters/band-set.ts';
import { defaultParameter } from '../rules/parameters/parameter.ts';
import { firstOf } from '../rules/parameters/range-text.ts';
import type { Bits } from '../words/bits.ts';
import { reduceSettings, registerOf, type Settings } from './settings.ts';

/** The members of K, apart from n, that the starter formulas for Ψ₁ and Υ₁ begin with. */
const SAMPLE_MEMBERS = [1, 3];

/** Jansen's formula goes round a whole cycle for each label, and a typed register's cycles can be very long. */
const MOST_ORDER_FOR_TYPED = 10;

const MOST_LABELS_LISTED = 40;
const LABELS_ON_A_LINE = 3;

function withFormula(
  settings: Settings,
  text: string,
  k = defaultParameter(formula.parameter),
  register = registerOf(settings).text,
): Settings {
  return { n: settings.n, rule: formula.id, k, picks: [], register, formula: text };
}

/**
 * Switches to a starter formula with its range, and keeps n. A formula's k is kept too, unless the starter brings another
 * range, which may not hold it.
 */
export function withStarter(settings: Settings, { write, register, ks }: Starter): Settings {
  const keepsK = settings.formula !== undefined && (!ks || ks === settings.ks);
  const k = keepsK ? settings.k : firstOf(ks);
  return { ...withFormula(settings, write(SAMPLE_MEMBERS), k, register), ...(ks && { ks }) };
}

function fromStarter(settings: Settings): Settings | undefined {
  const { n, rule, k, picks } = reduceSettings(settings);
  const starter = [...PAPER, ...CLASSICS].find((each) => each.rule === rule);
  const isTooSlow = !registerOf(settings).name && n > MOST_ORDER_FOR_TYPED;
  if (!starter || picks.length > 0 || isTooSlow) return undefined;
  const { form } = findRule(rule).parameter;
  const text = starter.write(form === 'set' ? membersOf(k, n).slice(0, -1) : []);
  if (text.length > MAX_FORMULA_LENGTH) return undefined;
  if (form !== 'number') return withFormula(settings, text);
  // A formula's k starts at 1. To keep the same sequence, Υ₂ with k = 0 is written with k - 1.
  return k === 0n
    ? { ...withFormula(settings, text.replace(/\bk\b/, 'k - 1')), ks: ONE_TO_DELTA }
    : { ...withFormula(settings, text, k), ks: starter.ks };
}

function listing(labels: Bits[]): string {
  const items = labels
    .toSorted()
    .map((label, i) => `${i % LABELS_ON_A_LINE ? ' ' : '\n    '}'${label}',`);
  return `return u in [${items.join('')}\n]`;
}

/** The same sequence as a formula: the rule written out, or else a short list of its swapped `labels`. */
export function asFormula(settings: Settings, labels?: Bits[]): Settings | undefined {
  const isListed = labels !== undefined && labels.length <= MOST_LABELS_LISTED;
  return fromStarter(settings) ?? (isListed ? withFormula(settings, listing(labels)) : undefined);
}
