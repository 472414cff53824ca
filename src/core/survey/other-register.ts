/** A pasted rule is often for another register than the current one, and nothing in its text says which. */

import { NAMED_REGISTERS } from '../registers/named.ts';
import { withRegister } from '../settings/changes.ts';
import type { Settings } from '../settings/settings.ts';
import { InputError, orRefusal } from '../text/input-error.ts';
import { listOrders } from './orders.ts';
import { tryRule } from './trial.ts';

/** Small enough for a slow formula, and large enough that a tree at each is no accident. */
const ORDERS = { from: 4, to: 8 };

function isTreeOn(settings: Settings, register: string): boolean {
  return listOrders(ORDERS).every((n) => {
    const trial = orRefusal(() =>
      tryRule(withRegister(settings, register, n), { measures: false, matches: false }),
    );
    return !(trial instanceof InputError) && trial.row.isTree;
  });
}

export interface OtherRegister {
  id: string;
  name: string;
  sentence: string;
}

/** A named register on which the formula gives trees at small n, if it does not on its own. */
export function findOtherRegister(settings: Settings): { other?: OtherRegister } {
  if (isTreeOn(settings, settings.register!)) return {};
  const found = NAMED_REGISTERS.find(({ text }) => isTreeOn(settings, text));
  if (!found) return {};
  const name = found.text.toUpperCase();
  const sentence = `On the ${name} it gives a tree at n = ${ORDERS.from} to ${ORDERS.to}.`;
  return { other: { id: found.text, name, sentence } };
}
