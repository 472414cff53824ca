import { timer } from 'd3';
import { useEffect, useState } from 'react';
import { isEditOf } from '../../core/settings/changes.ts';
import type { Settings } from '../../core/settings/settings.ts';
import { prefersStillness } from '../shared/motion.ts';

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
  const [state, setState] = useState<{ to: T; from?: T; t: number }>({ to: value, t: 1 });
  if (state.to !== value) {
    const { settings } = value;
    const morphs =
      isEditOf(state.to.settings, settings) &&
      settings.n <= LARGEST_MORPHED_ORDER &&
      !prefersStillness();
    setState({ to: value, from: morphs ? state.to : undefined, t: 0 });
  }
  const { from, t } = state;
  useEffect(() => {
    if (!from) return;
    const clock = timer((elapsed) =>
      setState((old) =>
        elapsed < milliseconds ? { ...old, t: elapsed / milliseconds } : { to: old.to, t: 1 },
      ),
    );
    return () => clock.stop();
  }, [from, milliseconds]);
  return from && { from, t };
}
