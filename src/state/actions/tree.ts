import { circuitThrough, exchanged } from '../../core/edits/exchange.ts';
import type { Settings } from '../../core/settings/settings.ts';
import { changeWork } from '../change.ts';
import { isWalking } from '../playback.ts';
import { useResult } from '../result.ts';
import { useSelection } from '../selection.ts';
import { useOrigin, useSettings, type Origin } from '../settings.ts';
import { showJoin } from './view.ts';

/** Swaps the selected state's pair in place of a join on the circuit that it closes. */
export function exchangeWith(join: number): void {
  const { result, working } = useResult.getState();
  const { state } = useSelection.getState();
  if (result && !working && state !== undefined)
    changeWork({ settings: exchanged(result, state, join) }, { edited: 'tree' });
}

/** Where Reset leads: to the rule that the changes began from, with no picks. */
export function withoutEdits(settings: Settings, { unedited = settings }: Origin): Settings {
  return { ...unedited, picks: [] };
}

export function resetTree(): void {
  changeWork(
    { settings: withoutEdits(useSettings.getState(), useOrigin.getState()) },
    { edited: 'tree' },
  );
}

/** A click on a join drops it if it is on the selected pair's circuit, and otherwise shows it. */
export function chooseJoin(join: number): void {
  const { result } = useResult.getState();
  const { state } = useSelection.getState();
  const circuit =
    result && state !== undefined && !isWalking() ? circuitThrough(result, state) : [];
  if (circuit.includes(join)) exchangeWith(join);
  else showJoin(join);
}
