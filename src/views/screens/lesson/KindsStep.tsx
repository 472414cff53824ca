import type { ReactNode } from 'react';
import { stateBits } from '../../../core/words/bits.ts';
import { useKept } from '../../ui/use-kept.ts';
import { Board } from './Board.tsx';
import { Exercise } from './Exercise.tsx';
import { APART, ringAt } from './rings.ts';

const SOUGHT = 0b0101;

export function KindsStep(): ReactNode {
  const [guess, setGuess] = useKept<number | undefined>('kinds guess', undefined);
  const ring = guess === undefined ? undefined : ringAt(guess);
  const isDone = ring?.states.includes(SOUGHT) === true;
  return (
    <Exercise
      idea="A grey cycle repeats a word, as a pure cycling register (PCR) would: `001 001`. A blue one flips it each time, as a complemented cycling register (CCR) would. For `000 111` we write `000~`: the ~ means “then the same, flipped”."
      task="Click the cycle `010~`."
      feedback={
        isDone
          ? 'Yes: `010 101`. Our register, which makes both kinds, is the pure run-length register (PRR).'
          : ring &&
            `That is the ${ring.isGrey ? `grey cycle \`${ring.word}` : `blue cycle \`${ring.word}~`}\`. Look for \`010 101\`, read clockwise.`
      }
      isDone={isDone}
      figure={
        <Board
          swapped={APART}
          cycle={guess === undefined ? undefined : APART.cycles.cycleOfState[guess]}
          onChoose={setGuess}
          picksRings
          hint={(state) =>
            state === undefined
              ? 'P stands for PCR, and C for CCR.'
              : `\`${stateBits(state, 4)}\` is on a ${ringAt(state).isGrey ? 'grey PCR' : 'blue CCR'} cycle.`
          }
        />
      }
    />
  );
}
