import { useMemo } from 'react';
import { applySwaps, type Swapped } from '../../core/edits/by-hand.ts';
import { findRegister } from '../../core/registers/typed.ts';
import { registerOf } from '../../core/settings/settings.ts';
import { useSettings } from '../../state/settings.ts';
import { useView } from '../../state/view.ts';

/** The present register under the swaps made by hand. For n up to MAX_HAND_ORDER. */
export function useSwapped(): Swapped {
  const settings = useSettings();
  const hand = useView((view) => view.hand);
  const { n } = settings;
  const { id } = registerOf(settings);
  return useMemo(
    () => applySwaps(findRegister(id), n, hand?.filter(({ length }) => length === n - 1) ?? []),
    [id, n, hand],
  );
}
