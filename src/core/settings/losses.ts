/** Describes, for the user, what is lost when the settings change. */

import { haveSameTerms } from '../registers/feedback.ts';
import { PRR } from '../registers/named.ts';
import { whyMissing } from '../registers/register.ts';
import { isPatternName } from '../registers/spellings/taps.ts';
import { findRule } from '../rules/catalogue.ts';
import { jansen } from '../rules/jansen.ts';
import { membersOf } from '../rules/parameters/band-set.ts';
import { counted, formatLarge, plainText } from '../text/notation.ts';
import { withOrder } from './changes.ts';
import { feedbackOf, registerOf, type Settings } from './settings.ts';

/** The part of the settings that a person set out to change. */
export type Edited = 'tree' | 'register';

export interface Loss {
  /** To warn of it beforehand: "your tree". */
  what: string;
  /** To report it afterwards: "This change dropped your tree." */
  notice: string;
}

export function dropped(noun: string): Loss {
  return { what: `your ${noun}`, notice: `This change dropped your ${noun}.` };
}

const MOST_MEMBERS_NAMED = 8;

function lostMembers(before: Settings, after: Settings): Loss | false {
  if (![before, after].every(({ rule }) => findRule(rule).parameter.form === 'set')) return false;
  // K always ends in n, so that member is replaced rather than lost.
  const members = membersOf(before.k, before.n).slice(0, -1);
  const lost = members.filter((member) => member > after.n - 2 && member !== after.n);
  const named =
    lost.length <= MOST_MEMBERS_NAMED ? lost.join(', ') : counted(lost.length, 'member');
  const notice = `At n = ${after.n}, K cannot hold ${named}.`;
  return lost.length > 0 && { what: 'part of your set K', notice };
}

/** Reports k only if the new k is the old one, reduced to fit the new n. */
function lostNumber(before: Settings, after: Settings): Loss | false {
  const isReduced =
    findRule(before.rule).parameter.form === 'number' &&
    after.rule === before.rule &&
    after.k !== before.k &&
    after.k === withOrder(before, after.n).k;
  const [from, to] = [before.k, after.k].map((k) => plainText(formatLarge(k)));
  const notice = `k changed from ${from} to ${to}, since its range depends on n.`;
  return isReduced && { what: `your k of ${from}`, notice };
}

function lostRule(before: Settings, after: Settings): Loss | false {
  const { maxOrder = Infinity } = findRule(before.rule);
  const notice = `The rule ${before.rule} works only up to n = ${maxOrder}, so Jansen’s rule is used instead.`;
  return (
    after.n > maxOrder && after.rule === jansen.id && { what: `the rule ${before.rule}`, notice }
  );
}

function lostTree(before: Settings, after: Settings): Loss | false {
  const picks = before.picks.filter((pick) => !after.picks.includes(pick)).length;
  if (picks > 0) return dropped(counted(picks, 'pick'));
  const isKept =
    before.swaps?.join() === after.swaps?.join() &&
    haveSameTerms(feedbackOf(before), feedbackOf(after));
  return before.swaps !== undefined && !isKept && dropped('tree');
}

function lostRegister(before: Settings, after: Settings): Loss | false {
  const register = registerOf(before);
  if (register.name || register.text === after.register) return false;
  const loss = dropped('typed register');
  if (after.register === undefined) {
    const where = register.order ? `n = ${register.order}` : 'any n that it fits';
    const notice = `This rule works on the ${registerOf(after).name} alone. To get your typed register back, choose the rule Jansen or Random at ${where}.`;
    return { ...loss, notice };
  }
  const reason = after.register === PRR.text && whyMissing(register, after.n);
  if (!reason) return loss;
  const name = isPatternName(register.text) && register.text.toUpperCase();
  const notice = register.order
    ? `${name || 'Your typed register'} is for n = ${before.n} only, so the register is now the PRR.`
    : `${reason} So your typed register does not fit n = ${after.n}, and the PRR takes its place.`;
  return { what: name ? `the register ${name}` : loss.what, notice };
}

/** What the user has just `edited` is not reported as lost. */
export function lossesBetween(before: Settings, after: Settings, edited?: Edited): Loss[] {
  return [
    lostMembers(before, after),
    lostNumber(before, after),
    lostRule(before, after),
    edited !== 'tree' && lostTree(before, after),
    edited !== 'register' && lostRegister(before, after),
  ].filter((loss) => loss !== false);
}
