import type { ReactNode } from 'react';
import type { Bits } from '../../../core/words/bits.ts';
import { isNecklace } from '../../../core/words/necklace.ts';
import { KIND_LOOKS } from '../../drawing/shapes.ts';
import { useKept } from '../../ui/use-kept.ts';
import { Exercise } from './Exercise.tsx';
import { TurnButtons, turned, Wheel } from './Wheel.tsx';

const WORD = '1101001';

export function NecklaceStep(): ReactNode {
  const [turn, setTurn] = useKept('necklace turn', 0);
  const [judged, setJudged] = useKept<Bits | undefined>('necklace judged', undefined);
  const word = turned(WORD, turn);
  const isDone = judged === word && isNecklace(word);
  return (
    <Exercise
      idea="A stored tree lists one swap per cycle: over 10^{17} swaps for 64-bit states. Instead, compute where each cycle swaps: at the rotation that reads as the smallest number. That is its necklace."
      task="Rotate this cycle to its necklace."
      feedback={
        isDone
          ? 'A state holds its cycle’s whole pattern, so it can tell if it is at that spot. Nothing needs storing.'
          : judged === word
            ? 'Another rotation reads smaller. Start with as many zeros as you can.'
            : undefined
      }
      isDone={isDone}
      figure={
        <Wheel bits={WORD} look={KIND_LOOKS.PCR} turn={turn} onTurn={setTurn} framed={1}>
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
