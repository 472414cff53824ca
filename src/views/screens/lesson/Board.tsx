import type { ReactNode } from 'react';
import type { Swapped } from '../../../core/edits/by-hand.ts';
import type { Notation } from '../../../core/text/notation.ts';
import { Surface } from '../../drawing/Surface.tsx';
import { Maths } from '../../notation/Maths.tsx';
import { useBoard } from '../../panels/stage/use-board.ts';
import type { Emphasis } from '../../pictures/hand/hand-picture.ts';

interface Props extends Emphasis {
  swapped: Swapped;
  /** Without this, the board is read-only. */
  onChoose?: (state: number) => void;
  /** A click anywhere in a ring chooses its nearest bead. */
  picksRings?: boolean;
  /** What to say under the board, given the state that is pointed at. */
  hint?: (state: number | undefined) => Notation;
}

export function Board({ swapped, onChoose, hint, picksRings, ...emphasis }: Props): ReactNode {
  const [board, pointed] = useBoard(swapped, emphasis, onChoose, picksRings);
  return (
    <>
      <Surface {...board} />
      {hint && (
        <p className="board-hint" aria-live="polite">
          <Maths>{hint(pointed)}</Maths>
        </p>
      )}
    </>
  );
}
