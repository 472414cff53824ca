import type { ReactNode } from 'react';
import { PRR } from '../../../core/registers/named.ts';
import { feedbackBit } from '../../../core/registers/feedback.ts';
import type { Notation } from '../../../core/text/notation.ts';
import { labelOf, type Bit, type Bits } from '../../../core/words/bits.ts';
import { isNecklace, necklaceOf } from '../../../core/words/necklace.ts';
import { RegisterDiagram } from '../../notation/RegisterDiagram.tsx';
import { Exercise } from './Exercise.tsx';
import { SALA_QUIZ, UPSILON_QUIZ, type Question, type Quiz } from './quizzes.ts';
import { isBoolean, isWhole, useAnswer } from './use-answer.ts';
import { turned, Wheel } from './Wheel.tsx';

function describeAnswer(tested: Bits, isRotated: boolean, isRight: boolean): Notation {
  const subject = isRotated ? `Rotating gives \`${tested}\`, which` : `\`${tested}\``;
  const reason = isNecklace(tested)
    ? `${subject} is a necklace.`
    : `${subject} is no necklace: \`${necklaceOf(tested)}\` is smaller.`;
  return `${isRight ? 'Right' : 'Not so'}. ${reason}`;
}

/** The reader applies a rule by hand to one state. */
function KeepOrSwap({ quiz, question }: { quiz: Quiz; question: Question }): ReactNode {
  const { state, k, idea, conclusion = '' } = question;
  const name = `${quiz.name} ${state} ${k ?? 0}`;
  const [turn, setTurn] = useAnswer(`${name} turn`, 0, isWhole);
  const [answer, setAnswer] = useAnswer(`${name} swaps`, undefined, isBoolean);
  const { shown, spelling, tested } = quiz.wordsOf(labelOf(state), k ?? 0);
  const plain = feedbackBit(PRR.at(state.length), state);
  const isRight = answer === isNecklace(tested);
  const choice = (swaps: boolean, text: string): ReactNode => (
    <button aria-pressed={answer === swaps} onClick={() => setAnswer(swaps)}>
      {text}
    </button>
  );

  return (
    <Exercise
      idea={idea}
      task={`${k === undefined ? 'After' : `With k = ${k}, after`} \`${state}\`: keep or swap?`}
      feedback={
        answer === undefined
          ? undefined
          : `${describeAnswer(tested, shown !== tested, isRight)} ${isRight ? conclusion : ''}`
      }
      isDone={isRight}
      figure={
        <Wheel bits={shown} turn={turn} onTurn={setTurn} framed={1}>
          <p>
            u is <span className="bits">{labelOf(state)}</span>
            <b className="bits" data-long={shown.length > state.length}>
              {turned(shown, turn)}
            </b>
            <small>{turned(shown, turn) === shown ? spelling : 'Rotated'}</small>
            <small>Drag to rotate</small>
          </p>
        </Wheel>
      }
      diagram={
        <RegisterDiagram
          feedback={PRR.at(state.length)}
          state={state}
          incoming={isRight ? ((plain ^ Number(answer)) as Bit) : '?'}
        />
      }
    >
      {choice(false, `Keep ${plain}`)}
      {choice(true, `Swap to ${1 - plain}`)}
    </Exercise>
  );
}

export const [SALA_PARTS, UPSILON_PARTS] = [SALA_QUIZ, UPSILON_QUIZ].map((quiz) =>
  quiz.questions.map((question) => <KeepOrSwap quiz={quiz} question={question} />),
);
