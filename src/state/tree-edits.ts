import { create } from 'zustand';
import { exchanged } from '../core/edits/exchange.ts';
import { sameSettings, type Settings } from '../core/settings/settings.ts';
import { useResult } from './result.ts';
import { useSelection } from './selection.ts';
import { changeSettings, useSettings } from './settings.ts';

/** The settings before each change that the user has made to the tree, latest last. */
export const useEdits = create<{ earlier: Settings[] }>(() => ({ earlier: [] }));

function edit(settings: Settings): void {
  const before = useSettings.getState();
  if (sameSettings(before, settings)) return;
  useEdits.setState(({ earlier }) => ({ earlier: [...earlier, before] }));
  changeSettings(settings);
}

/** Swaps the selected state's pair in place of a join on the loop that it closes. */
export function exchangeWith(join: number): void {
  const { result, working } = useResult.getState();
  const { state } = useSelection.getState();
  if (result && !working && state !== undefined) edit(exchanged(result, state, join));
}

/** Where Reset leads: to the rule that the changes began from, with no picks. */
export function unedited(settings: Settings, earlier: Settings[]): Settings {
  const first = earlier[0] ?? settings;
  return first.picks.length > 0 ? { ...first, picks: [] } : first;
}

export function resetEdits(): void {
  edit(unedited(useSettings.getState(), useEdits.getState().earlier));
}

export function undoEdit(): void {
  const { earlier } = useEdits.getState();
  if (earlier.length === 0) return;
  useEdits.setState({ earlier: earlier.slice(0, -1) });
  changeSettings(earlier[earlier.length - 1]);
}
