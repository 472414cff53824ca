import { labelsOf } from '../core/joining/joining.ts';
import { PRR } from '../core/registers/named.ts';
import { fitsOrder } from '../core/registers/typed.ts';
import { findRule } from '../core/rules/catalogue.ts';
import { membersOf } from '../core/rules/parameters/band-set.ts';
import { withOrder, withRule, withSwaps } from '../core/settings/changes.ts';
import { haveSameCycles, registerOf, type Settings } from '../core/settings/settings.ts';
import { InputError } from '../core/text/input-error.ts';
import { counted } from '../core/text/notation.ts';
import { showNotice } from './notice.ts';
import { useResult } from './result.ts';
import { changeSettings, useSettings } from './settings.ts';
import { useView } from './view.ts';

/** What of the user's own work is in one settings and not in the next. */
function lossesBetween(before: Settings, after: Settings): string[] {
  const picks = before.picks.length - after.picks.length;
  const isSet = [before, after].every(({ rule }) => findRule(rule).parameter.form === 'set');
  const kept = isSet ? membersOf(after.k, after.n) : [];
  // K always ends in n, so that member is replaced rather than lost.
  const members = isSet ? membersOf(before.k, before.n).slice(0, -1) : [];
  const dropped = members.filter((member) => !kept.includes(member));
  const named = dropped.length <= 8 ? dropped.join(', ') : counted(dropped.length, 'member');
  return [
    ...(dropped.length > 0 ? [`At n = ${after.n}, K cannot hold ${named}.`] : []),
    ...(before.swaps && !after.swaps && !haveSameCycles(before, after)
      ? ['Your tree belongs to its cycles, so it stayed behind.']
      : []),
    ...(before.register && after.register === PRR.id && !fitsOrder(registerOf(before), after.n)
      ? [`The typed register does not fit n = ${after.n}, so this is the PRR.`]
      : []),
    ...(after.n > (findRule(before.rule).maxOrder ?? Infinity)
      ? [
          `The rule ${before.rule} ends at n = ${findRule(before.rule).maxOrder}, so this is Jansen’s.`,
        ]
      : []),
    ...(picks > 0
      ? [`Picks belong to one n and one class, so ${counted(picks, 'pick')} stayed behind.`]
      : []),
  ];
}

/** Changes the order, the rule or the register, and says what could not come along. */
export function changeOrderOrRule(settings: Settings): void {
  const { pin, hand = [] } = useView.getState();
  const losses = [
    ...lossesBetween(useSettings.getState(), settings),
    ...(hand.length > 0 && !haveSameCycles(useSettings.getState(), settings)
      ? [`Your ${counted(hand.length, 'swap')} by hand stayed behind.`]
      : []),
    ...(pin ? lossesBetween(pin, withOrder(pin, settings.n)) : []).map(
      (loss) => `Pinned rule: ${loss}`,
    ),
  ];
  changeSettings(settings);
  if (losses.length > 0)
    showNotice(`${losses.join(' ')} The browser’s Back button returns there.`, 'note');
}

/** A rule that takes swaps starts from the tree that is on screen. */
export function chooseRule(rule: string): void {
  const settings = useSettings.getState();
  const { result, working } = useResult.getState();
  try {
    const next = withRule(settings, rule);
    if (!findRule(rule).takesSwaps) return changeOrderOrRule(next);
    if (!result || working)
      return showNotice('Wait for the tree to be drawn: your own starts from it.', 'note');
    changeSettings(withSwaps(settings, labelsOf(result)));
    showNotice('To change this tree, select a cycle, then one of its unused pairs.', 'note');
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    showNotice(error.message);
  }
}
