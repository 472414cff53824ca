import { exchanged } from '../../core/edits/exchange.ts';
import type { Settings } from '../../core/settings/settings.ts';
import { changeWork } from '../change.ts';
import { useResult } from '../result.ts';
import { useSelection } from '../selection.ts';
import { currentSettings, useOrigin, type Origin } from '../settings.ts';

/** Adds the selected state's pair to the tree and removes `join`, which lies on the circuit that the pair closes. */
export function exchangeWith(join: number): void {
  const { result, working } = useResult.getState();
  const { state } = useSelection.getState();
  if (result && !working && state !== undefined)
    changeWork({ settings: exchanged(result, state, join) }, { edited: 'tree' });
}

/** The settings that Reset restores: the rule as it was before the tree was edited, with no picks. */
export function withoutEdits(settings: Settings, { unedited = settings }: Origin): Settings {
  return { ...unedited, picks: [] };
}

export function resetTree(): void {
  changeWork(
    { settings: withoutEdits(currentSettings(), useOrigin.getState()) },
    { edited: 'tree' },
  );
}
