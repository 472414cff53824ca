import { mergingState, toggleSwap } from '../../core/edits/by-hand.ts';
import { labelsOf } from '../../core/joining/joining.ts';
import { withSwaps } from '../../core/settings/changes.ts';
import { changeWork } from '../change.ts';
import { currentSwapped, useHint } from '../hand.ts';
import { useResult } from '../result.ts';
import { currentSettings } from '../settings.ts';

export function swapByHand(state: number): void {
  changeWork({ hand: toggleSwap(currentSwapped(), state) });
}

export const resetHand = (): void => changeWork({ hand: undefined });

export function startHandFromRule(): void {
  const { result, working } = useResult.getState();
  if (result && !working) changeWork({ hand: labelsOf(result).sort() });
}

export function askForHint(): void {
  const swapped = currentSwapped();
  useHint.setState({ state: mergingState(swapped), swapped });
}

/** Turns the swaps made by hand into the current rule. They must form a tree. */
export function openHandTree(): void {
  const settings = withSwaps(currentSettings(), [...currentSwapped().labels]);
  changeWork({ settings, tab: 'tree', layout: undefined });
}
