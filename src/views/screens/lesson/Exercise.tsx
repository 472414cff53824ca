import { CircleCheck } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import type { Notation } from '../../../core/text/notation.ts';
import { Maths } from '../../notation/Maths.tsx';
import { StepButtons } from './StepButtons.tsx';

interface Props {
  figure: ReactNode;
  /** One paragraph or several. With the task and the feedback, they must total at most 60 words. */
  idea: Notation | Notation[];
  /** What to do. A part with no task is only read. */
  task?: Notation;
  feedback?: Notation;
  /** If given, it is shown instead of the feedback. */
  hint?: Notation;
  isDone?: boolean;
  /** A small picture. The controls, passed as `children`, go beside it. */
  diagram?: ReactNode;
  children?: ReactNode;
}

/** One part of a step. In a small window the text scrolls to each new message, and the controls never move. */
export function Exercise(props: Props): ReactNode {
  const { figure, idea, task, feedback, hint, isDone = !task, diagram, children } = props;
  const message = hint ?? feedback;
  const text = useRef<HTMLDivElement>(null);
  const shown = useRef(message);
  useEffect(() => {
    if (message !== shown.current) text.current?.scrollTo(0, text.current.scrollHeight);
    shown.current = message;
  }, [message]);

  return (
    <div className="exercise">
      <div className="figure">{figure}</div>
      <div className="words">
        <div className="telling">
          <div ref={text} className="stack" tabIndex={0} role="group" aria-label="The exercise">
            {[idea].flat().map((paragraph) => (
              <p key={paragraph} className="prose">
                <Maths>{paragraph}</Maths>
              </p>
            ))}
            {task && (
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
            )}
            <div className="reply prose" role="status">
              {message && (
                <p className={isDone && !hint ? 'verdict' : 'note'}>
                  <Maths>{message}</Maths>
                </p>
              )}
            </div>
          </div>
          {(diagram ?? children) && (
            <div className={diagram ? 'doing controls-beside' : 'doing'}>
              {diagram}
              {children && <div className="row">{children}</div>}
            </div>
          )}
        </div>
        <StepButtons isDone={isDone} />
      </div>
    </div>
  );
}
