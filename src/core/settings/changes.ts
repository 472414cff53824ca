/** One setting is changed, and as much of the rest is kept as still makes sense. */

import { MAX_ORDER } from '../limits.ts';
import { PRR } from '../registers/named.ts';
import { haveSameTerms } from '../registers/feedback.ts';
import { whyMissing, type Register } from '../registers/register.ts';
import { parseRegister } from '../registers/spellings/parse-register.ts';
import { findRule } from '../rules/catalogue.ts';
import { custom } from '../rules/custom.ts';
import { jansen } from '../rules/jansen.ts';
import { reduceParameter } from '../rules/parameters/parameter.ts';
import { InputError } from '../text/input-error.ts';
import type { Bits } from '../words/bits.ts';
import {
  feedbackOf,
  haveSameCycles,
  reduceSettings,
  registerOf,
  sameSettings,
  type Settings,
} from './settings.ts';

/**
 * Moves the settings to another n or register. Jansen's rule replaces a rule that cannot move: a custom
 * tree on other cycles, a rule with its own register, or one that does not reach this n.
 */
function onRegister(settings: Settings, n: number, register: Register): Settings {
  const { takesSwaps, register: own, maxOrder = MAX_ORDER } = findRule(settings.rule);
  if (haveSameTerms(register.at(n), feedbackOf(settings)) && !own)
    return { ...settings, register: register.text };
  const { rule, k } = takesSwaps || own || n > maxOrder ? { rule: jansen.id, k: 0n } : settings;
  const { formula, ks } = settings;
  const written = { ...(formula && { formula }), ...(ks && rule === settings.rule && { ks }) };
  return { n, rule, k, picks: [], register: register.text, ...written };
}

/** Changes n. The PRR replaces a register that does not exist at the new n. */
export function withOrder(settings: Settings, n: number): Settings {
  if (n === settings.n) return settings;
  if (settings.register === undefined)
    return reduceSettings({ ...reduceSettings(settings), n, picks: [] });
  const register = registerOf(settings);
  return onRegister(settings, n, whyMissing(register, n) ? PRR : register);
}

/** The same rule at another order, unless it would become a different one there. */
export function sameRuleAt(settings: Settings, n: number): Settings | undefined {
  const moved = withOrder(settings, n);
  const isSame = moved.rule === settings.rule && moved.register === settings.register;
  return isSame && moved.picks.length === settings.picks.length ? moved : undefined;
}

/**
 * Changes the register, and switches to Jansen's rule if the present rule cannot work on it. Taps or a
 * polynomial without n also set n.
 */
export function withRegister(settings: Settings, text: string, order = settings.n): Settings {
  const register = parseRegister(text, order);
  const n = register.order ?? order;
  const isSame = n === settings.n && register.text === registerOf(settings).text;
  return isSame ? settings : onRegister(settings, n, register);
}

/**
 * Changes the rule, which must not be one that takes swaps or a formula. k is kept if it has the same
 * form and is in range. Picks are kept if both rules are in the same class.
 */
export function withRule(settings: Settings, rule: string): Settings {
  const { parameter, ruleClass, register, maxOrder = MAX_ORDER } = findRule(rule);
  const { n, k } = reduceSettings(settings);
  if (n > maxOrder)
    throw new InputError(`The rule ${rule} works up to n = ${maxOrder}. Lower n first.`);
  const picks = ruleClass === findRule(settings.rule).ruleClass ? settings.picks : [];
  const keeps =
    parameter.form === findRule(settings.rule).parameter.form &&
    k === reduceParameter(parameter, k, n);
  return {
    n,
    rule,
    k: keeps ? k : parameter.first,
    picks,
    ...(!register && { register: settings.register ?? PRR.text }),
  };
}

/** The settings for a custom tree with these labels, on the same register and n. The labels must form a tree. */
export function withSwaps(settings: Settings, labels: Bits[]): Settings {
  return {
    n: settings.n,
    rule: custom.id,
    k: 0n,
    picks: [],
    register: registerOf(settings).text,
    swaps: labels.toSorted(),
  };
}

/**
 * Whether two settings differ only by an edit of the tree: they have the same cycles, and either one is
 * a custom tree or only their picks differ.
 */
export function isEditOf(a: Settings, b: Settings): boolean {
  if (!haveSameCycles(a, b) || sameSettings(a, b)) return false;
  return (a.swaps ?? b.swaps) !== undefined || sameSettings(a, { ...b, picks: a.picks });
}
