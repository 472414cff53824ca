import type { Feedback } from '../registers/feedback.ts';
import { findRule } from '../rules/catalogue.ts';
import { describeParameter, reduceParameter } from '../rules/parameters/parameter.ts';
import { counted, type Notation } from '../text/notation.ts';
import { feedbackOf, reduceSettings, registerOf, type Settings } from './settings.ts';

const LONGEST_PARAMETER_SHOWN = 60;
const LONGEST_REGISTER_SHOWN = 120;
const MOST_TERMS_SHOWN = 6;

/** The feedback function at this n. A long one ends in "⊕ …". */
export function shortFormula({ formula }: Feedback, mostTerms = MOST_TERMS_SHOWN): Notation {
  const terms = formula.split(' ⊕ ');
  return terms.length > mostTerms ? `${terms.slice(0, mostTerms).join(' ⊕ ')} ⊕ …` : formula;
}

/** "the PSR", or the feedback of a typed register. */
export const describeFeedback = (feedback: Feedback): Notation =>
  feedback.name ? `the ${feedback.name}` : shortFormula(feedback);

/** As `describeFeedback`, but a register that is written in n is shown in n. */
export function describeRegister(settings: Settings): Notation {
  const { formulaInN } = registerOf(settings);
  return formulaInN && formulaInN.length <= LONGEST_REGISTER_SHOWN
    ? formulaInN
    : describeFeedback(feedbackOf(settings));
}

/** For titles and captions: "n = 6, Υ₂, k = 0". */
export function describeSettings(settings: Settings): Notation {
  return `n = ${settings.n}, ${describeRule(settings)}`;
}

export const describeRule = (settings: Settings): Notation => nameRule(settings, false);

/** For a rule at many n, `isAcross` writes the last member of K as n: {1,3,6} becomes {1,3,n}. */
function nameRule(settings: Settings, isAcross: boolean): Notation {
  const { n, rule, k, picks, register, formula, ks } = settings;
  const { symbol, parameter } = findRule(rule);
  // Only the worker knows whether a formula reads k. So k is named once it has a range, or is not the default.
  const isUnset = formula && !ks && k === parameter.initial;
  const here = isUnset ? '' : describeParameter(parameter, k, n);
  const full = isAcross ? here.replace(/\d+\}$/, 'n}') : here;
  const shown =
    full.length > LONGEST_PARAMETER_SHOWN ? `${full.slice(0, 30)}…${full.slice(-10)}` : full;
  const name = register === undefined ? symbol : `${symbol} on ${describeRegister(settings)}`;
  return [name, shown, picks.length > 0 && counted(picks.length, 'pick')]
    .filter(Boolean)
    .join(', ');
}

/** Names a rule that is tried at each of `orders`, and says so if the smaller n cannot use its k or K as it is. */
export function describeAcross(settings: Settings, orders: number[]): Notation {
  const reduced = reduceSettings(settings);
  const { parameter } = findRule(reduced.rule);
  const name = nameRule(reduced, true);
  const last = orders.findLast((n) => reduceParameter(parameter, reduced.k, n) !== reduced.k);
  if (last === undefined) return name;
  const change =
    parameter.form === 'set'
      ? 'members of K above n − 2 are left out, except n'
      : 'k is too large and wraps round';
  return `${name} (for n ≤ ${last}, ${change})`;
}
