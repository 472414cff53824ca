import { range } from 'd3';
import { useMemo, useState, type ReactNode } from 'react';
import {
  applySwaps,
  isSpanningTree,
  mergingState,
  splitRings,
  toggleSwap,
  type Swapped,
} from '../../../core/edits/by-hand.ts';
import { PRR } from '../../../core/registers/named.ts';
import { counted, type Notation } from '../../../core/text/notation.ts';
import { stateBits, type Bits } from '../../../core/words/bits.ts';
import { swapHint } from '../../pictures/hand/swap-hint.ts';
import { SwapGraph } from '../../pictures/hand/SwapGraph.tsx';
import { Board } from './Board.tsx';
import { Exercise } from './Exercise.tsx';
import { bitsOf, isBoolean, listOf, useAnswer } from './use-answer.ts';

function describeSwaps(swapped: Swapped): Notation {
  const left = swapped.rings.length;
  if (splitRings(swapped).length > 0)
    return 'A swap within one cycle split it (orange). It closed a circuit, or round trip, in the graph. Click a dashed line to undo that swap.';
  if (isSpanningTree(swapped))
    return 'One cycle, all 16 states: a de Bruijn sequence! The lines form a tree. There is no circuit (round trip), so each swap joined two separate cycles.';
  return left === 1
    ? 'One cycle, but with more swaps than the five that it needs.'
    : `${counted(left, 'cycle')} left.`;
}

export function TreeStep(): ReactNode {
  const [labels, setLabels] = useAnswer<Bits[]>('tree swaps', [], listOf(bitsOf(3)));
  const [hasJoined, setJoined] = useAnswer('tree joined', false, isBoolean);
  const [hasSplit, setSplit] = useAnswer('tree split', false, isBoolean);
  const [suggested, setSuggested] = useState<number>();
  const swapped = useMemo(() => applySwaps(PRR.at(4), labels), [labels]);
  const unswapped = range(8).find((state) => !labels.includes(stateBits(state, 3)));

  function change(next: Bits[]): void {
    const after = applySwaps(PRR.at(4), next);
    setLabels(next);
    setJoined(hasJoined || after.rings.length === 1);
    setSplit(hasSplit || splitRings(after).length > 0);
    setSuggested(undefined);
  }
  const choose = (state: number): void => change(toggleSwap(swapped, state));

  return (
    <Exercise
      idea="A swap between two different cycles always makes them one. Each swap adds a line to the small graph."
      task={
        swapped.rings.length === 1
          ? 'Now make one swap too many: choose a bead with no orange collar.'
          : 'Click beads until all six cycles are one.'
      }
      feedback={describeSwaps(swapped)}
      hint={
        suggested === undefined
          ? undefined
          : `Choose a bead with a dotted collar. ${swapHint(swapped, suggested, 'cycle')}`
      }
      isDone={hasJoined && hasSplit}
      figure={
        <Board
          swapped={swapped}
          suggested={suggested}
          also="conjugate"
          hint={(state) => swapHint(swapped, state, 'cycle')}
          onChoose={choose}
        />
      }
      diagram={<SwapGraph swapped={swapped} onChoose={choose} />}
    >
      <button onClick={() => setSuggested(mergingState(swapped) ?? unswapped)}>Hint</button>
      <button onClick={() => change([])}>Reset</button>
    </Exercise>
  );
}
