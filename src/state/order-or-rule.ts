import { findRule } from '../core/rules/catalogue.ts';
import { membersOf } from '../core/rules/parameters/band-set.ts';
import { withOrder, type Settings } from '../core/settings/settings.ts';
import { counted } from '../core/text/notation.ts';
import { showNotice } from './notice.ts';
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
    ...(picks > 0
      ? [`Picks belong to one n and one class, so ${counted(picks, 'pick')} stayed behind.`]
      : []),
  ];
}

/** Changes the order or the rule, and says what could not come along. */
export function changeOrderOrRule(settings: Settings): void {
  const { pin } = useView.getState();
  const losses = [
    ...lossesBetween(useSettings.getState(), settings),
    ...(pin ? lossesBetween(pin, withOrder(pin, settings.n)) : []).map(
      (loss) => `Pinned rule: ${loss}`,
    ),
  ];
  changeSettings(settings);
  if (losses.length > 0)
    showNotice(`${losses.join(' ')} The browser’s Back button returns there.`, 'note');
}
