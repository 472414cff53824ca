import { ChevronUp } from 'lucide-react';
import { use, type ReactNode } from 'react';
import { loadFigure1 } from '../../../state/actions/settings.ts';
import { LESSON_STEPS } from '../../../state/view.ts';
import { Popover } from '../../ui/Popover.tsx';
import { ignoreSecondClick } from '../../ui/second-click.ts';
import { PlaceContext } from './place.ts';
import { STEP_TITLES } from './titles.ts';

/** Back, Next and Skip move by one part. The menu lists the steps. */
export function StepButtons({ isDone }: { isDone: boolean }): ReactNode {
  const { step, part, partsOf, go } = use(PlaceContext)!;
  const place = LESSON_STEPS.indexOf(step);
  const [before, after] = [LESSON_STEPS[place - 1], LESSON_STEPS.at(place + 1)];
  const stays = part + 1 < partsOf(step);
  function goBack(): void {
    if (part > 0) go(step, part - 1);
    else if (place > 0) go(before, partsOf(before) - 1);
  }
  function goOn(): void {
    if (stays) go(step, part + 1);
    else if (after) go(after);
    else loadFigure1();
  }
  return (
    <nav className="step-buttons" aria-label="Steps" onClick={ignoreSecondClick}>
      <button className="quiet" aria-disabled={place === 0} onClick={goBack}>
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
            {LESSON_STEPS.map((each, i) => (
              <button
                key={each}
                className="quiet"
                aria-current={i === place ? 'step' : undefined}
                onClick={() => go(each)}
              >
                <span className="muted ordinal">{i + 1}</span> {STEP_TITLES[each]}
              </button>
            ))}
          </div>
        )}
      </Popover>
      <button className={isDone ? 'onward push primary' : 'onward push'} onClick={goOn}>
        {!stays && !after ? 'Open the lab' : isDone ? 'Next' : 'Skip'}
      </button>
    </nav>
  );
}
