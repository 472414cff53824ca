import { useMemo, useState, type ReactNode } from 'react';
import { applySwaps, mergingState, toggleSwap } from '../../../core/edits/by-hand.ts';
import { PRR } from '../../../core/registers/named.ts';
import { counted } from '../../../core/text/notation.ts';
import type { Bits } from '../../../core/words/bits.ts';
import { Surface } from '../../drawing/Surface.tsx';
import { Maths } from '../../notation/Maths.tsx';
import { useGraphBoard } from '../../panels/stage/use-graph-board.ts';
import { swapHint } from '../../pictures/hand/swap-hint.ts';
import { Exercise } from './Exercise.tsx';
import { bitsOf, listOf, useAnswer } from './use-answer.ts';

export function GraphStep(): ReactNode {
  const [labels, setLabels] = useAnswer<Bits[]>('graph swaps', [], listOf(bitsOf(3)));
  const [suggested, setSuggested] = useState<number>();
  const swapped = useMemo(() => applySwaps(PRR.at(4), labels), [labels]);
  const left = swapped.rings.length;
  function change(next: Bits[]): void {
    setLabels(next);
    setSuggested(undefined);
  }
  const [board, pointed = suggested] = useGraphBoard(swapped, { suggested }, (state) =>
    change(toggleSwap(swapped, state)),
  );
  return (
    <Exercise
      idea="The same six cycles, as tracks. Each circle, or vertex, is a label. Each arrow, or edge, is a state, pointing from its first three bits to its last three. A swap works like a railway switch."
      task="Click circles until one track is left."
      feedback={
        left === 1
          ? 'A track that uses every edge once is called an Euler tour. This one spells a de Bruijn sequence.'
          : `${counted(left, 'track')} left.`
      }
      isDone={left === 1}
      figure={
        <>
          <Surface {...board} />
          <p className="board-hint" aria-live="polite">
            <Maths>
              {pointed === undefined
                ? 'The two edges into a vertex are conjugate states.'
                : swapHint(swapped, pointed, 'track')}
            </Maths>
          </p>
        </>
      }
    >
      <button onClick={() => setSuggested(mergingState(swapped))}>Hint</button>
      <button onClick={() => change([])}>Reset</button>
    </Exercise>
  );
}
