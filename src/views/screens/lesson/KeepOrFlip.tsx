import type { ReactNode } from 'react';
import { PRR } from '../../../core/registers/named.ts';
import { feedbackBit } from '../../../core/registers/feedback.ts';
import type { Notation } from '../../../core/text/notation.ts';
import { labelOf, type Bit, type Bits } from '../../../core/words/bits.ts';
import { isNecklace, necklaceOf } from '../../../core/words/necklace.ts';
import { RegisterDiagram } from '../../notation/RegisterDiagram.tsx';
import { useKept } from '../../ui/use-kept.ts';
import { Exercise } from './Exercise.tsx';
import { SALA_QUIZ, UPSILON_QUIZ, type Quiz } from './quizzes.ts';
import { turned, Wheel } from './Wheel.tsx';

interface Progress {
  round: number;
  turn: number;
  isFlipChosen?: boolean;
}

function describeAnswer(tested: Bits, isRotated: boolean, isRight: boolean): Notation {
  const subject = isRotated ? `Rotating gives \`${tested}\`, which` : `\`${tested}\``;
  const reason = isNecklace(tested)
    ? `${subject} is a necklace.`
    : `${subject} is no necklace: \`${necklaceOf(tested)}\` is smaller.`;
  if (!isRight) return `Not so. ${reason}`;
  return `Right. ${reason}${isNecklace(tested) ? ' Both conjugates flip: a swap.' : ''}`;
}

/** A quiz in which the reader applies a rule by hand to a few states. */
function KeepOrFlip({ name, idea, questions, wordsOf, conclusion }: Quiz): ReactNode {
  const [progress, setProgress] = useKept<Progress>(`${name} quiz`, { round: 0, turn: 0 });
  const { round, turn, isFlipChosen } = progress;
  const { state, k } = questions[round];
  const { shown, tested } = wordsOf(labelOf(state), k ?? 0);
  const isRotated = shown !== tested;
  const plain = feedbackBit(PRR.at(state.length), state);
  const isRight = isFlipChosen === isNecklace(tested);
  const isDone = isRight && round === questions.length - 1;
  const choice = (flips: boolean, text: string): ReactNode => (
    <button
      aria-pressed={isFlipChosen === flips}
      onClick={() => setProgress({ ...progress, isFlipChosen: flips })}
    >
      {text}
    </button>
  );
  const answer =
    isFlipChosen === undefined ? undefined : describeAnswer(tested, isRotated, isRight);

  return (
    <Exercise
      idea={idea}
      task={`${k === undefined ? 'After' : `With k = ${k}, after`} \`${state}\`: keep or flip? (${round + 1}/${questions.length})`}
      feedback={isDone ? conclusion : answer}
      isDone={isDone}
      more={
        isRight &&
        !isDone && (
          <button className="primary" onClick={() => setProgress({ round: round + 1, turn: 0 })}>
            Next state
          </button>
        )
      }
      figure={
        <Wheel
          key={round}
          bits={shown}
          turn={turn}
          onTurn={(to) => setProgress({ ...progress, turn: to })}
          framed={1}
        >
          <p>
            u is <span className="bits">{labelOf(state)}</span>
            <b className="bits" data-long={shown.length > state.length}>
              {turned(shown, turn)}
            </b>
            <small>{isRotated ? 'First rotate to the next 0' : 'Drag to rotate'}</small>
          </p>
        </Wheel>
      }
      diagram={
        <RegisterDiagram
          feedback={PRR.at(state.length)}
          state={state}
          incoming={isRight ? ((plain ^ Number(isFlipChosen)) as Bit) : '?'}
        />
      }
    >
      {choice(false, `Keep ${plain}`)}
      {choice(true, `Flip to ${1 - plain}`)}
    </Exercise>
  );
}

export const SalaStep = (): ReactNode => <KeepOrFlip {...SALA_QUIZ} />;
export const UpsilonStep = (): ReactNode => <KeepOrFlip {...UPSILON_QUIZ} />;
