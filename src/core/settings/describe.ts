import { mentionsK } from '../formula/text.ts';
import type { Register } from '../registers/register.ts';
import { findRule } from '../rules/catalogue.ts';
import { describeParameter } from '../rules/parameters/parameter.ts';
import { counted, type Notation } from '../text/notation.ts';
import { registerOf, type Settings } from './settings.ts';

const LONGEST_PARAMETER_SHOWN = 60;
const MOST_TERMS_SHOWN = 6;

/** "the PSR", or the feedback of a typed register. */
export function describeRegister({ theory, name, formula }: Register): Notation {
  const terms = formula.split(' ⊕ ');
  return theory
    ? `the ${name}`
    : terms.slice(0, MOST_TERMS_SHOWN).join(' ⊕ ') +
        (terms.length > MOST_TERMS_SHOWN ? ' ⊕ …' : '');
}

/** For titles and captions: "n = 6, Υ₂, k = 0". */
export function describeSettings(settings: Settings): Notation {
  return `n = ${settings.n}, ${describeRule(settings)}`;
}

export function describeRule(settings: Settings): Notation {
  const { n, rule, k, picks, register, formula } = settings;
  const { symbol, parameter } = findRule(rule);
  const full = formula && !mentionsK(formula) ? '' : describeParameter(parameter, k, n);
  const shown =
    full.length > LONGEST_PARAMETER_SHOWN ? `${full.slice(0, 30)}…${full.slice(-10)}` : full;
  const name =
    register === undefined ? symbol : `${symbol} on ${describeRegister(registerOf(settings))}`;
  return [name, shown, picks.length > 0 && counted(picks.length, 'pick')]
    .filter(Boolean)
    .join(', ');
}
