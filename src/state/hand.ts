import { create } from 'zustand';
import { applySwaps, type Swapped } from '../core/edits/by-hand.ts';
import { feedbackOf } from '../core/settings/settings.ts';
import { currentSettings, useSettings } from './settings.ts';
import { useView } from './view.ts';

let latest: Swapped | undefined;

/** The register with the swaps made by hand applied. Cached until the register, n or the swaps change. */
export function currentSwapped(): Swapped {
  const settings = currentSettings();
  const [feedback, labels] = [feedbackOf(settings), useView.getState().hand ?? []];
  if (latest?.feedback.id !== feedback.id || latest.cycles.n !== settings.n) latest = undefined;
  if (latest?.labels.join() !== labels.join()) latest = applySwaps(feedback, labels);
  return latest;
}

/** For n up to MAX_HAND_ORDER. */
export function useSwapped(): Swapped {
  useSettings();
  useView((view) => view.hand);
  return currentSwapped();
}

/** The state that Hint suggested. It is valid only while `swapped` is still the current swaps. */
export const useHint = create<{ state?: number; swapped?: Swapped }>(() => ({}));
