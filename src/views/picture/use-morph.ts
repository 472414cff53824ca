import { useState } from 'react';
import { isEditOf } from '../../core/settings/changes.ts';
import type { Settings } from '../../core/settings/settings.ts';
import { prefersStillness } from '../shared/motion.ts';
import { useMove, type Move } from '../shared/use-move.ts';

/** Larger pictures would stutter, and change at once instead. */
const LARGEST_MORPHED_ORDER = 11;

/**
 * After a pick, the value that was shown before and how far, from 0 to 1, the change from it has
 * got. At all other times it is undefined.
 */
export function useMorph<T extends { settings: Settings }>(
  value: T,
  milliseconds: number,
): { from: T; t: number } | undefined {
  const [state, setState] = useState<{ to: T; move?: Move<T> }>({ to: value });
  if (state.to !== value) {
    const { settings } = value;
    const morphs =
      isEditOf(state.to.settings, settings) &&
      settings.n <= LARGEST_MORPHED_ORDER &&
      !prefersStillness();
    setState({ to: value, move: morphs ? { from: state.to, milliseconds } : undefined });
  }
  const t = useMove(state.move);
  return state.move && t < 1 ? { from: state.move.from, t } : undefined;
}
