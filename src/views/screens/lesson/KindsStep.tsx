import { range } from 'd3';
import type { ReactNode } from 'react';
import { stateBits } from '../../../core/words/bits.ts';
import { Differences } from '../../notation/Differences.tsx';
import { Board } from './Board.tsx';
import { Exercise } from './Exercise.tsx';
import { Prediction } from './Prediction.tsx';
import { APART, ringAt } from './rings.ts';
import { isBoolean, oneOf, useAnswer } from './use-answer.ts';

function Rotating(): ReactNode {
  const [isDone, setDone] = useAnswer('differences came round', false, isBoolean);
  return (
    <Exercise
      idea="Why grey and blue? Between neighbouring bits, write their difference: = or ≠. The new bit is first XOR second XOR last, so it differs from the last exactly when the first two differ."
      task="Tick three times, and watch the differences."
      feedback={
        isDone
          ? 'A tick only rotates the differences: it moves the first one to the end. So three ticks bring them back.'
          : undefined
      }
      isDone={isDone}
      figure={<Differences start="0010" onTick={(_, ticks) => ticks === 3 && setDone(true)} />}
    />
  );
}

const SOUGHT = 0b0101;

function Naming(): ReactNode {
  const [guess, setGuess] = useAnswer('kinds guess', undefined, oneOf(range(16)));
  const ring = guess === undefined ? undefined : ringAt(guess);
  const isDone = ring?.states.includes(SOUGHT) === true;
  return (
    <Exercise
      idea="A grey cycle repeats a word, like a pure cycling register (PCR). A blue one complements it each time, like a complemented cycling register (CCR). We write `000~` for `000`, then its complement."
      task="Click the cycle `010~`."
      feedback={
        isDone
          ? 'A run is a stretch of equal bits. Each ≠ starts one, and ticks keep the number of ≠. Hence the name: pure run-length register (PRR).'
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

export const KINDS_PARTS = [
  <Rotating />,
  <Prediction
    name="odd differences"
    idea="After three ticks the differences are back, and the last bit has become the first. With an even number of ≠, the first and last bits are equal. So the state is back: a grey cycle."
    task="`0111` has one ≠. Predict the state three ticks later."
    choices={['The same', 'Complemented']}
    right="Complemented"
    reason="With an odd number, the first bit changes while the differences stay. So every bit is complemented: a blue cycle."
    hint="Tick three times, and compare."
    figure={() => <Differences start="0111" />}
  />,
  <Naming />,
];
