/** What a change of settings leaves behind, in words for the person who made it. */

import { PRR } from '../registers/named.ts';
import { fitsOrder } from '../registers/typed.ts';
import { findRule } from '../rules/catalogue.ts';
import { jansen } from '../rules/jansen.ts';
import { membersOf } from '../rules/parameters/band-set.ts';
import { counted } from '../text/notation.ts';
import { registerOf, sameSettings, type Settings } from './settings.ts';

/** The part of the settings that a person set out to change. */
export type Edited = 'tree' | 'register';

const MOST_MEMBERS_NAMED = 8;

function lostMembers(before: Settings, after: Settings): string | false {
  if (![before, after].every(({ rule }) => findRule(rule).parameter.form === 'set')) return false;
  // K always ends in n, so that member is replaced rather than lost.
  const members = membersOf(before.k, before.n).slice(0, -1);
  const lost = members.filter((member) => member > after.n - 2 && member !== after.n);
  const named =
    lost.length <= MOST_MEMBERS_NAMED ? lost.join(', ') : counted(lost.length, 'member');
  return lost.length > 0 && `At n = ${after.n}, K cannot hold ${named}.`;
}

function lostRule(before: Settings, after: Settings): string | false {
  const { maxOrder = Infinity } = findRule(before.rule);
  return (
    after.n > maxOrder &&
    after.rule === jansen.id &&
    `The rule ${before.rule} ends at n = ${maxOrder}, so this is Jansen’s.`
  );
}

function lostTree(before: Settings, after: Settings): string | false {
  const picks = before.picks.filter((pick) => !after.picks.includes(pick)).length;
  if (picks > 0) return `Your ${counted(picks, 'pick')} stayed behind.`;
  return before.swaps !== undefined && !sameSettings(before, after) && 'Your tree stayed behind.';
}

function lostRegister(before: Settings, after: Settings): string | false {
  const register = registerOf(before);
  if (register.theory || register.id === after.register) return false;
  if (after.register === undefined)
    return `This rule works on the ${registerOf(after).name} alone. Your typed register comes back with Jansen or Random, at any n that it fits.`;
  return after.register === PRR.id && !fitsOrder(register, after.n)
    ? `The typed register does not fit n = ${after.n}, so this is the PRR.`
    : 'Your typed register stayed behind.';
}

/** A sentence for each loss. The part that was `edited` is none. */
export function lossesBetween(before: Settings, after: Settings, edited?: Edited): string[] {
  return [
    lostMembers(before, after),
    lostRule(before, after),
    edited !== 'tree' && lostTree(before, after),
    edited !== 'register' && lostRegister(before, after),
  ].filter((loss) => loss !== false);
}
