/** One setting is changed, and as much of the rest is kept as still makes sense. */

import { MAX_ORDER } from '../limits.ts';
import { PRR } from '../registers/named.ts';
import type { Register } from '../registers/register.ts';
import { orderOf, parseRegister } from '../registers/spellings/parse-register.ts';
import { findRule } from '../rules/catalogue.ts';
import { custom } from '../rules/custom.ts';
import { jansen } from '../rules/jansen.ts';
import { reduceParameter } from '../rules/parameters/parameter.ts';
import { InputError } from '../text/input-error.ts';
import type { Bits } from '../words/bits.ts';
import { registerAt, spellingOf } from './register-spelling.ts';
import {
  haveSameCycles,
  reduceSettings,
  registerOf,
  sameSettings,
  type Settings,
} from './settings.ts';

/** A tree belongs to its cycles, so on others Jansen's rule stands in for it. */
function onOtherCycles(settings: Settings, n: number, register: Register): Settings {
  const { takesSwaps, register: own, maxOrder = MAX_ORDER } = findRule(settings.rule);
  const { rule, k } = takesSwaps || own || n > maxOrder ? { rule: jansen.id, k: 0n } : settings;
  const { formula } = settings;
  return { n, rule, k, picks: [], register: register.id, ...(formula && { formula }) };
}

/** A register that fixed n, or that does not fit the new one, gives way to the PRR. `lastTyped` is for `spellingOf`. */
export function withOrder(settings: Settings, n: number, lastTyped?: string): Settings {
  if (n === settings.n) return settings;
  if (settings.register === undefined)
    return reduceSettings({ ...reduceSettings(settings), n, picks: [] });
  return onOtherCycles(settings, n, registerAt(spellingOf(settings, lastTyped), n) ?? PRR);
}

/** The same rule at another order, unless it would become a different one there. */
export function sameRuleAt(
  settings: Settings,
  n: number,
  lastTyped?: string,
): Settings | undefined {
  const moved = withOrder(settings, n, lastTyped);
  const isSame = moved.rule === settings.rule && moved.register === settings.register;
  return isSame && moved.picks.length === settings.picks.length ? moved : undefined;
}

/** Reads a register, and takes Jansen's rule if the present one cannot work on it. Taps or a polynomial bring their own n. */
export function withRegister(settings: Settings, text: string, order = settings.n): Settings {
  const n = orderOf(text, order) ?? order;
  const register = parseRegister(text, n);
  return n === settings.n && register.id === registerOf(settings).id
    ? settings
    : onOtherCycles(settings, n, register);
}

/** Another rule, but not one that takes swaps or a formula. It keeps the parameter if that is of the same form and in range, and picks within a class. */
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
    ...(!register && { register: settings.register ?? PRR.id }),
  };
}

/** These labels, which must be a tree, on the same cycles. */
export function withSwaps(settings: Settings, labels: Bits[]): Settings {
  return {
    n: settings.n,
    rule: custom.id,
    k: 0n,
    picks: [],
    register: registerOf(settings).id,
    swaps: labels.toSorted(),
  };
}

/** Whether one is the other with its tree changed by the user. */
export function isEditOf(a: Settings, b: Settings): boolean {
  if (!haveSameCycles(a, b) || sameSettings(a, b)) return false;
  return (a.swaps ?? b.swaps) !== undefined || sameSettings(a, { ...b, picks: a.picks });
}
