/** Settings whose rule is a formula, made from a starter or from another rule. */

import { MAX_FORMULA_LENGTH } from '../limits.ts';
import { findRule } from '../rules/catalogue.ts';
import { STARTERS, type Starter } from '../rules/formula-starters.ts';
import { formula } from '../rules/formula.ts';
import { membersOf } from '../rules/parameters/band-set.ts';
import { defaultParameter } from '../rules/parameters/parameter.ts';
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
 * Switches to a starter formula, and keeps n. If the rule was already a formula, k is kept too, unless
 * it is 0, which is out of range for Ψ₂.
 */
export function withStarter(settings: Settings, starter: Starter): Settings {
  const k = settings.formula !== undefined && settings.k > 0n ? settings.k : undefined;
  return withFormula(settings, starter.write(SAMPLE_MEMBERS), k, starter.register);
}

function fromStarter(settings: Settings): Settings | undefined {
  const { n, rule, k, picks } = reduceSettings(settings);
  const starter = STARTERS.find((each) => each.rule === rule);
  const isTooSlow = !registerOf(settings).name && n > MOST_ORDER_FOR_TYPED;
  if (!starter || picks.length > 0 || isTooSlow) return undefined;
  const { form } = findRule(rule).parameter;
  if (form === 'number' && k >= formula.parameter.count(n)) return undefined;
  const text = starter.write(form === 'set' ? membersOf(k, n).slice(0, -1) : []);
  if (text.length > MAX_FORMULA_LENGTH) return undefined;
  if (form !== 'number') return withFormula(settings, text);
  // A formula's k starts at 1. To keep the same sequence, Υ₂ with k = 0 is written with k - 1.
  return k === 0n
    ? withFormula(settings, text.replace(/\bk\b/, 'k - 1'))
    : withFormula(settings, text, k);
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
