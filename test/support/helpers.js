import fc from 'fast-check';
import { parseRegister } from '../../src/core/registers/spellings/parse-register.ts';
import { findRule } from '../../src/core/rules/catalogue.ts';
import { parseSettings } from '../../src/core/settings/settings.ts';

fc.configureGlobal({ seed: 2003_09095 });

export { IS_EXHAUSTIVE } from './exhaustive.js';
export { fixture, sha256 } from './fixtures.js';

/** Settings from a fixture's row. */
export const settingsOf = ({ n = 6, rule, k }) =>
  parseSettings({ n: String(n), rule, k: k === null || k === undefined ? undefined : String(k) });

export const feedbackAt = (text, n) => parseRegister(text, n).at(n);

export const PAPER_RULES = ['sala', 'psi1', 'psi2', 'upsilon1', 'upsilon2'];

export const range = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => first + i);

/** The settings for every parameter of a rule, or for the first `most`. */
export function familyOf(rule, n, most = Infinity) {
  const { parameter } = findRule(rule);
  const count = Math.min(most, Number(parameter.count(n)));
  return range(0, count - 1).map((i) => ({
    ...settingsOf({ n, rule }),
    k: parameter.first + BigInt(i),
  }));
}

export const anyBits = (length) =>
  fc.string({ unit: fc.constantFrom('0', '1'), minLength: length, maxLength: length });

/** Any of the rules at any order in the range, with any parameter in its range. */
export const anySettings = (min, max, rules = PAPER_RULES) =>
  fc.tuple(fc.integer({ min, max }), fc.constantFrom(...rules)).chain(([n, rule]) => {
    const { first, count } = findRule(rule).parameter;
    return fc
      .bigInt({ min: first, max: first + count(n) - 1n })
      .map((k) => ({ ...settingsOf({ n, rule }), k }));
  });
