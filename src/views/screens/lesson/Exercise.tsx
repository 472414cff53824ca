import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Notation } from '../../../core/text/notation.ts';
import { loadFigure1 } from '../../../state/actions/settings.ts';
import { openLesson } from '../../../state/actions/view.ts';
import { LESSON_STEPS, useView } from '../../../state/view.ts';
import { Maths } from '../../notation/Maths.tsx';

interface Props {
  figure: ReactNode;
  /** What to know, and then what to do. With the feedback they come to at most 60 words. */
  idea: Notation;
  task: Notation;
  feedback?: Notation;
  isDone: boolean;
  /** The controls. */
  children?: ReactNode;
}

/** One step of the lesson: a live picture, a few words, and something to do. */
export function Exercise({ figure, idea, task, feedback, isDone, children }: Props): ReactNode {
  const step = useView((view) => view.learn ?? 1);
  const isLast = step === LESSON_STEPS;
  return (
    <div className="exercise">
      <div className="figure">{figure}</div>
      <div className="words stack">
        <p className="prose">
          <Maths>{idea}</Maths>
        </p>
        {!isDone && (
          <p className="prose task">
            <Maths>{task}</Maths>
          </p>
        )}
        {children}
        <div className="prose" role="status">
          {feedback && (
            <p className={isDone ? 'verdict' : 'note'}>
              {isDone && <CircleCheck role="img" aria-label="Done." />}
              <Maths>{feedback}</Maths>
            </p>
          )}
        </div>
        <div className="row">
          {step > 1 && (
            <button className="quiet" onClick={() => openLesson(step - 1)}>
              Back
            </button>
          )}
          <button
            className={isDone ? 'primary push' : 'push'}
            onClick={isLast ? loadFigure1 : () => openLesson(step + 1)}
          >
            {isLast ? 'Open Figure 1' : isDone ? 'Next' : 'Skip'}
          </button>
        </div>
      </div>
    </div>
  );
}
