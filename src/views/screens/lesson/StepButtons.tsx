import { ChevronUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { loadFigure1, tryByHand } from '../../../state/actions/settings.ts';
import { openLesson } from '../../../state/actions/view.ts';
import { LESSON_STEPS, useView } from '../../../state/view.ts';
import { Popover } from '../../ui/Popover.tsx';
import { STEP_TITLES } from './titles.ts';

/** The Back and Next buttons, and the menu of steps. */
export function StepButtons({ isDone }: { isDone: boolean }): ReactNode {
  const place = useView(({ learn }) => LESSON_STEPS.indexOf(learn ?? 'wheel'));
  const isLast = place === LESSON_STEPS.length - 1;
  const goOn = isLast ? loadFigure1 : (): void => openLesson(LESSON_STEPS[place + 1]);
  return (
    <nav className="step-buttons" aria-label="Steps">
      <button
        className="quiet"
        aria-disabled={place === 0}
        onClick={() => place > 0 && openLesson(LESSON_STEPS[place - 1])}
      >
        Back
      </button>
      <Popover
        className="quiet"
        label="All steps"
        title="All steps"
        face={
          <>
            {place + 1}/{LESSON_STEPS.length}
            <ChevronUp />
          </>
        }
      >
        {(close) => (
          <div className="menu" onClick={close}>
            {LESSON_STEPS.map((step, i) => (
              <button
                key={step}
                className="quiet"
                aria-current={i === place ? 'step' : undefined}
                onClick={() => openLesson(step)}
              >
                <span className="muted ordinal">{i + 1}</span> {STEP_TITLES[step]}
              </button>
            ))}
          </div>
        )}
      </Popover>
      <div className="onward push">
        {isLast && <button onClick={tryByHand}>Try By hand</button>}
        <button className={isDone ? 'primary' : undefined} onClick={goOn}>
          {isLast ? 'Open the lab' : isDone ? 'Next' : 'Skip'}
        </button>
      </div>
    </nav>
  );
}
