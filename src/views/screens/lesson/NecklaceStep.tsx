import type { ReactNode } from 'react';
import { isNecklace } from '../../../core/words/necklace.ts';
import { KIND_LOOKS } from '../../drawing/shapes.ts';
import { Exercise } from './Exercise.tsx';
import { bitsOf, isWhole, useAnswer } from './use-answer.ts';
import { TurnButtons, turned, Wheel } from './Wheel.tsx';

/** P₆ at n = 6, whose swap the learner moves in `choice`. */
const WORD = '11010';

export function NecklaceStep(): ReactNode {
  const [turn, setTurn] = useAnswer('necklace turn', 0, isWhole);
  const [judged, setJudged] = useAnswer('necklace judged', undefined, bitsOf(WORD.length));
  const word = turned(WORD, turn);
  const before = (WORD + WORD).indexOf(turned(word, -1));
  const isDone = judged === word && isNecklace(word);
  return (
    <Exercise
      idea="A large tree has too many swaps to store, so a rule computes them. Reading a cycle from each bead gives its rotations. The smallest, as a number, is its necklace."
      task="Six-bit states wrap round these five beads. Rotate to the necklace."
      feedback={
        isDone
          ? 'Swap where the label is the necklace. The state has one more bit in front, so it starts one bead earlier, at the orange collar.'
          : judged === word
            ? 'Another rotation reads smaller. Start with as many zeros as you can.'
            : undefined
      }
      isDone={isDone}
      figure={
        <Wheel
          bits={WORD}
          look={KIND_LOOKS.PCR}
          turn={turn}
          onTurn={setTurn}
          framed={1}
          swapped={isDone ? before : undefined}
        >
          <p aria-live="polite">
            From the top: <b className="bits">{word}</b>
          </p>
        </Wheel>
      }
    >
      <TurnButtons verb="Rotate" turn={turn} onTurn={setTurn} />
      <button onClick={() => setJudged(word)}>This is the smallest</button>
    </Exercise>
  );
}
