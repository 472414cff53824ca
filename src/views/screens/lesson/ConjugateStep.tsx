import { useMemo, type ReactNode } from 'react';
import { applySwaps } from '../../../core/edits/by-hand.ts';
import { PRR } from '../../../core/registers/named.ts';
import { conjugateOf, labelOf, stateBits, stateValue } from '../../../core/words/bits.ts';
import { Board } from './Board.tsx';
import { Exercise } from './Exercise.tsx';
import { bitsOf, useAnswer } from './use-answer.ts';

const STATE = '0110';
const OTHER = conjugateOf(STATE);

export function ConjugateStep(): ReactNode {
  const [guess, setGuess] = useAnswer('conjugate guess', undefined, bitsOf(4));
  const isDone = guess === OTHER;
  const swapped = useMemo(() => applySwaps(PRR.at(4), isDone ? [labelOf(STATE)] : []), [isDone]);
  return (
    <Exercise
      idea="Each bead starts a state: read four clockwise, going round again if needed. Conjugate states differ only in the first bit. A tick drops that bit and keeps the rest, the label. So conjugates can swap next states."
      task={`Find and click the conjugate of \`${STATE}\`.`}
      feedback={
        isDone
          ? 'Swapped: each now leads into the other’s cycle (orange arrows). You go round both before you return, so two cycles are one.'
          : guess && `That is \`${guess}\`. Look for \`${OTHER}\`: only the first bit differs.`
      }
      isDone={isDone}
      figure={
        <Board
          swapped={swapped}
          state={isDone ? undefined : stateValue(STATE)}
          also={isDone ? 'conjugate' : undefined}
          hint={(state) =>
            state === undefined
              ? 'Point at a bead, or touch it, to read its state.'
              : `This state is \`${stateBits(state, 4)}\`.`
          }
          onChoose={(state) => isDone || setGuess(stateBits(state, 4))}
        />
      }
    />
  );
}
