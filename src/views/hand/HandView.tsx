import type { ReactNode } from 'react';
import { toggled } from '../../core/edits/by-hand.ts';
import { labelOf, stateBits } from '../../core/words/bits.ts';
import { setHandSwaps, useHand } from '../../state/hand.ts';
import { useSelection } from '../../state/selection.ts';
import { Board } from './Board.tsx';
import { swapHint } from './swap-hint.ts';
import { useSwapped } from './use-swapped.ts';

export default function HandView(): ReactNode {
  const swapped = useSwapped();
  const suggested = useHand((hand) => hand.suggested);
  const cycle = useSelection((selection) => selection.cycle);
  return (
    <Board
      swapped={swapped}
      suggested={suggested}
      cycle={cycle}
      hint={(state) => swapHint(swapped, state ?? suggested)}
      onChoose={(state) =>
        setHandSwaps(toggled(swapped.labels, labelOf(stateBits(state, swapped.cycles.n))))
      }
    />
  );
}
