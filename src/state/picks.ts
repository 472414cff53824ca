import { create } from 'zustand';
import type { Bits } from '../core/bits.ts';
import { MAX_PICKS } from '../core/limits.ts';
import { counted, formatCount } from '../core/notation.ts';
import { necklaceOfState } from '../core/picks.ts';
import { labelOf } from '../core/rules/rule.ts';
import { ruleOf, sameSettings, type Settings } from '../core/settings.ts';
import { showNotice } from './notice.ts';
import { changeSettings, useSettings } from './settings.ts';
import { useView } from './view.ts';

/** Earlier lists of picks, latest last. They belong to one order, rule and parameter. */
export const usePickHistory = create<{ earlier: Bits[][] }>(() => ({ earlier: [] }));

function setPicks(picks: Bits[]): void {
  const settings = useSettings.getState();
  if (sameSettings(settings, { ...settings, picks })) return;
  usePickHistory.setState(({ earlier }) => ({ earlier: [...earlier, settings.picks] }));
  changeSettings({ ...settings, picks });
}

/** Makes this the swapped state of its PCR cycle. The rule's own choice needs no pick. */
export function pickState(state: Bits): void {
  const settings = useSettings.getState();
  const others = settings.picks.filter((pick) => necklaceOfState(pick) !== necklaceOfState(state));
  if (ruleOf({ ...settings, picks: [] }).swaps(labelOf(state))) setPicks(others);
  else if (others.length < MAX_PICKS) setPicks([...others, state].sort());
  else
    showNotice(`There may be at most ${formatCount(MAX_PICKS)} picks. Undo one to make another.`);
}

export function resetPicks(): void {
  setPicks([]);
}

export function undoPick(): void {
  const { earlier } = usePickHistory.getState();
  if (earlier.length === 0) return;
  usePickHistory.setState({ earlier: earlier.slice(0, -1) });
  changeSettings({ ...useSettings.getState(), picks: earlier[earlier.length - 1] });
}

/** Changes the order or the rule, and says so if picks cannot come along. */
export function changeOrderOrRule(settings: Settings): void {
  const before = useSettings.getState();
  const { pin } = useView.getState();
  const lost =
    before.picks.length -
    settings.picks.length +
    (pin && pin.n !== settings.n ? pin.picks.length : 0);
  changeSettings(settings);
  if (lost > 0)
    showNotice(
      `Picks belong to one n and one class, so ${counted(lost, 'pick')} stayed behind. The browser’s Back button returns there.`,
    );
}
