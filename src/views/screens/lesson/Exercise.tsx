import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Notation } from '../../../core/text/notation.ts';
import { Maths } from '../../notation/Maths.tsx';
import { StepButtons } from './StepButtons.tsx';

interface Props {
  figure: ReactNode;
  /** `idea` explains, and `task` says what to do. With the feedback, they must total at most 60 words. */
  idea: Notation;
  task: Notation;
  feedback?: Notation;
  /** If given, it is shown instead of the feedback. */
  hint?: Notation;
  isDone: boolean;
  /** After a right answer that is not the last, the button for the next question. */
  more?: ReactNode;
  /** A small picture. The controls, passed as `children`, go beside it. */
  diagram?: ReactNode;
  children?: ReactNode;
}

/** One step of the lesson. Messages appear below the controls, so that the controls never move. */
export function Exercise(props: Props): ReactNode {
  const { figure, idea, task, feedback, hint, isDone, more, diagram, children } = props;
  const message = hint ?? feedback;
  return (
    <div className="exercise">
      <div className="figure">{figure}</div>
      <div className="words">
        <div className="stack" tabIndex={0} role="group" aria-label="The exercise">
          <p className="prose">
            <Maths>{idea}</Maths>
          </p>
          <div className="task">
            {isDone ? (
              <p className="done">
                <CircleCheck /> Done
              </p>
            ) : (
              <p className="prose">
                <Maths>{task}</Maths>
              </p>
            )}
          </div>
          {(diagram ?? children) && (
            <div className={diagram ? 'controls-beside' : undefined}>
              {diagram}
              {children && <div className="row">{children}</div>}
            </div>
          )}
          <div className="reply">
            <div className="prose" role="status">
              {message && (
                <p className={(isDone || more) && !hint ? 'verdict' : 'note'}>
                  <Maths>{message}</Maths>
                </p>
              )}
            </div>
            {more}
          </div>
        </div>
        <StepButtons isDone={isDone} />
      </div>
    </div>
  );
}
