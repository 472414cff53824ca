import { create } from 'zustand';
import { necklaceOfState } from '../core/rules/picks.ts';
import { ruleOf, sameSettings } from '../core/settings/settings.ts';
import { MAX_PICKS } from '../core/text/limits.ts';
import { formatCount } from '../core/text/notation.ts';
import { labelOf, type Bits } from '../core/words/bits.ts';
import { showNotice } from './notice.ts';
import { changeSettings, useSettings } from './settings.ts';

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
