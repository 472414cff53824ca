/** Which settings a survey tries: the same rule at each n. */

import { DEFAULT_SURVEY_ORDER, MAX_SURVEY_ORDER, MIN_ORDER } from '../limits.ts';
import { findRule } from '../rules/catalogue.ts';
import { defaultRule, parseSpec } from '../sequence/parse-spec.ts';
import { asBinary, type WrittenSpec } from '../sequence/spec.ts';
import { sameRuleAt } from '../settings/changes.ts';
import type { Settings } from '../settings/settings.ts';
import { isBinary, onlyForBits, parseAlphabet } from '../text/alphabet.ts';
import { InputError, quote } from '../text/input-error.ts';
import { readWholeNumber } from '../text/whole-number.ts';

interface Orders {
  from: number;
  to: number;
}

export const DEFAULT_ORDERS: Orders = { from: MIN_ORDER, to: DEFAULT_SURVEY_ORDER };

/** Reads `3-16`, `3..16`, or a single order. */
export function parseOrders(text: string): Orders {
  const ends = text.split(/[-–:]|\.\./).map((end) => Number(readWholeNumber(end)));
  const [from, to = from] = ends;
  if (ends.length <= 2 && from >= MIN_ORDER && to >= from && to <= MAX_SURVEY_ORDER)
    return { from, to };
  throw new InputError(
    `The orders must be whole numbers from ${MIN_ORDER} to ${MAX_SURVEY_ORDER}, the lower first, such as 3-12, not ${quote(text)}.`,
  );
}

/** Settings for each of these orders, skipping those where the rule does not exist. `spelling` is its register as typed. */
export function ruleAcross(base: Settings, { from, to }: Orders, spelling?: string): Settings[] {
  const orders = Array.from({ length: to - from + 1 }, (_, i) => from + i);
  return orders.flatMap((n) => sameRuleAt(base, n, spelling) ?? []);
}

/**
 * The n at which to parse the options, unless one is given or the register fixes it. A set implies its n: K = 1,3,6
 * means n = 6.
 */
function orderToRead(written: WrittenSpec, { to }: Orders): number {
  const { parameter } = findRule(written.rule ?? defaultRule(written));
  const members = parameter.form === 'set' ? (written.k?.match(/\d+/g) ?? []) : [];
  const last = Math.max(...members.map(Number));
  if (last >= MIN_ORDER) return last;
  // A label has n − 1 bits, and a picked state n.
  const [label, pick] = [written.swaps, written.picks].map((list) => list?.match(/[01]+/)?.[0]);
  return label ? label.length + 1 : (pick?.length ?? to);
}

/** The settings at every one of the orders. A rule that does not exist at all of them is refused. */
export function parseSurvey(written: WrittenSpec, orders: Orders): Settings[] {
  if (written.alphabet !== undefined && !isBinary(parseAlphabet(written.alphabet)))
    throw onlyForBits('A survey');
  const spec = parseSpec(written, { n: orderToRead(written, orders) });
  const { settings } = asBinary(spec, 'A survey');
  const all = ruleAcross(settings, orders, written.register);
  if (all.length === orders.to - orders.from + 1) return all;
  const possible = ruleAcross(
    settings,
    { from: MIN_ORDER, to: MAX_SURVEY_ORDER },
    written.register,
  );
  const [first, last] = [possible.at(0)?.n, possible.at(-1)?.n];
  const tied = settings.swaps ? 'tree' : settings.picks.length > 0 ? 'set of picks' : 'register';
  throw new InputError(
    first === undefined
      ? `This ${tied} needs an n above ${MAX_SURVEY_ORDER}, but a survey goes only up to n = ${MAX_SURVEY_ORDER}. Use another ${tied}.`
      : `This ${tied} fits only n = ${first === last ? first : `${first} to ${last}`}. Limit the orders to that, or use another ${tied}.`,
  );
}
