import { create } from 'zustand';
import type { Bits } from '../core/words/bits.ts';
import { useView } from './view.ts';

/** The swaps before each move, latest last, and the pair that a hint has suggested. */
export const useHand = create<{ earlier: Bits[][]; suggested?: number }>(() => ({ earlier: [] }));

export function setHandSwaps(hand: Bits[]): void {
  const before = useView.getState().hand ?? [];
  if (before.join() === hand.join()) return;
  useHand.setState(({ earlier }) => ({ earlier: [...earlier, before] }), true);
  useView.setState({ hand });
}

export function undoHandSwap(): void {
  const { earlier } = useHand.getState();
  useHand.setState({ earlier: earlier.slice(0, -1) }, true);
  useView.setState({ hand: earlier.at(-1) });
}
