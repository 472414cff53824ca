import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  isSpanningTree,
  labelsOnCircuits,
  rulesWith,
  type Swapped,
} from '../../../core/edits/by-hand.ts';
import { describeRule } from '../../../core/settings/describe.ts';
import { counted } from '../../../core/text/notation.ts';
import { openHandTree, swapByHand } from '../../../state/actions/hand.ts';
import { useSwapped } from '../../../state/hand.ts';
import { Maths } from '../../notation/Maths.tsx';
import { Term } from '../../notation/Term.tsx';
import { SwapGraph } from '../../pictures/hand/SwapGraph.tsx';

function Outcome({ swapped }: { swapped: Swapped }): ReactNode {
  const { labels, cycles } = swapped;
  if (!isSpanningTree(swapped)) {
    return (
      <p>
        You made {counted(labels.length, 'swap')}, and a tree has only {cycles.count - 1}. Some of
        yours split a ring, and others joined it again. A tree uses the fewest swaps that can join
        all the cycles, but more swaps can do it too.
      </p>
    );
  }

  const rules = rulesWith(swapped).map(describeRule);
  return (
    <>
      <p>
        <Maths>{`Your swaps form a spanning tree. ${rules.length > 0 ? `It is that of ${rules.join('; ')}.` : 'No named rule gives it.'}`}</Maths>
      </p>
      <button onClick={openHandTree}>Open it in the other views</button>
    </>
  );
}

export default function HandSteps(): ReactNode {
  const swapped = useSwapped();
  const isWon = swapped.rings.length === 1;
  return (
    <div className="step stack" role="group" aria-label="Your swaps">
      {isWon ? (
        <p className="verdict" aria-live="polite">
          <CircleCheck />
          One cycle is left: a de Bruijn sequence.
        </p>
      ) : (
        <>
          <h2>Join the cycles into one</h2>
          <p>
            Swapping a <Term name="conjugate pair" /> merges its two cycles, or splits the one cycle
            that holds both.
          </p>
        </>
      )}
      {isWon && <Outcome swapped={swapped} />}
      <SwapGraph swapped={swapped} onChoose={swapByHand} />
      <p className="muted small">
        {labelsOnCircuits(swapped).length > 0
          ? 'The dashed swaps form a circuit, or round trip. The first swap to close one splits a cycle. Click a swap to take it back.'
          : 'Each swap is a line between two of the starting cycles. There is no circuit yet, so every swap has merged two cycles.'}
      </p>
    </div>
  );
}
