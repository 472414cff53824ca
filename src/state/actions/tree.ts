import { circuitThrough, exchanged } from '../../core/edits/exchange.ts';
import type { Settings } from '../../core/settings/settings.ts';
import { changeWork } from '../change.ts';
import { isWalking } from '../playback.ts';
import { useResult } from '../result.ts';
import { useSelection } from '../selection.ts';
import { useOrigin, useSettings, type Origin } from '../settings.ts';
import { showJoin } from './view.ts';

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
    { settings: withoutEdits(useSettings.getState(), useOrigin.getState()) },
    { edited: 'tree' },
  );
}

/** Handles a click on a join. If it is on the selected pair's circuit, the pair replaces it. Otherwise it is shown. */
export function chooseJoin(join: number): void {
  const { result } = useResult.getState();
  const { state } = useSelection.getState();
  const circuit =
    result && state !== undefined && !isWalking() ? circuitThrough(result, state) : [];
  if (circuit.includes(join)) exchangeWith(join);
  else showJoin(join);
}
