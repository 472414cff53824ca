import type { ReactNode } from 'react';
import type { Notation } from '../../../core/text/notation.ts';
import { Exercise } from './Exercise.tsx';
import { oneOf, useAnswer } from './use-answer.ts';

interface Props {
  /** The name under which the answer is stored. */
  name: string;
  idea: Notation;
  task: Notation;
  choices: string[];
  right: string;
  /** Why that choice is right. */
  reason: Notation;
  /** Where to look after a wrong choice. */
  hint: Notation;
  figure: (isAnswered: boolean) => ReactNode;
}

/** A question with a few choices. The figure may hold its answer back until one is chosen. */
export function Prediction(props: Props): ReactNode {
  const { name, choices, right, reason, hint, figure, idea, task } = props;
  const [answer, setAnswer] = useAnswer(name, undefined, oneOf(choices));
  return (
    <Exercise
      idea={idea}
      task={task}
      feedback={answer && (answer === right ? reason : `Not so. ${hint}`)}
      isDone={answer === right}
      figure={figure(answer !== undefined)}
    >
      {choices.map((choice) => (
        <button key={choice} aria-pressed={choice === answer} onClick={() => setAnswer(choice)}>
          {choice}
        </button>
      ))}
    </Exercise>
  );
}
