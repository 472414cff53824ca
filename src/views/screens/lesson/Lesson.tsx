import { FileText, X } from 'lucide-react';
import { Fragment, useEffect, useRef, type CSSProperties, type ReactNode } from 'react';
import { closeLesson, openLesson, openPaper } from '../../../state/actions/view.ts';
import { LESSON_STEPS, useView, type LessonStep } from '../../../state/view.ts';
import { Notice } from '../../panels/notice/Notice.tsx';
import { IconButton } from '../../ui/IconButton.tsx';
import { Labelled } from '../../ui/Labelled.tsx';
import { ignoreSecondClick } from '../../ui/second-click.ts';
import { CHOICE_PARTS } from './ChoiceStep.tsx';
import { ConjugateStep } from './ConjugateStep.tsx';
import { FACTS_PARTS } from './FactsStep.tsx';
import { FlipStep } from './FlipStep.tsx';
import { GraphStep } from './GraphStep.tsx';
import { SALA_PARTS, UPSILON_PARTS } from './KeepOrSwap.tsx';
import { KINDS_PARTS } from './KindsStep.tsx';
import './lesson.css';
import { MirrorStep } from './MirrorStep.tsx';
import { NecklaceStep } from './NecklaceStep.tsx';
import { ParameterStep } from './ParameterStep.tsx';
import { PlaceContext } from './place.ts';
import { RECAP_PARTS } from './RecapStep.tsx';
import { RegisterStep } from './RegisterStep.tsx';
import { RUNS_PARTS } from './RunsStep.tsx';
import { STEP_TITLES } from './titles.ts';
import { TreeStep } from './TreeStep.tsx';
import { isWhole, oneOf, useAnswer } from './use-answer.ts';
import { WheelStep } from './WheelStep.tsx';

const PARTS: Record<LessonStep, ReactNode[]> = {
  wheel: [<WheelStep />],
  flip: [<FlipStep />],
  register: [<RegisterStep />],
  kinds: KINDS_PARTS,
  conjugate: [<ConjugateStep />],
  tree: [<TreeStep />],
  graph: [<GraphStep />],
  necklace: [<NecklaceStep />],
  grey: SALA_PARTS,
  choice: CHOICE_PARTS,
  facts: FACTS_PARTS,
  runs: RUNS_PARTS,
  mirror: [<MirrorStep />],
  k: [<ParameterStep />],
  upsilon: UPSILON_PARTS,
  recap: RECAP_PARTS,
};

const partsOf = (step: LessonStep): number => PARTS[step].length;

export default function Lesson(): ReactNode {
  const step = useView((view) => view.learn ?? 'wheel');
  // A link names only the step. Only the most recent step remembers its part. Any other opens at its first.
  const [lastStep, setLastStep] = useAnswer('step', step, oneOf(LESSON_STEPS));
  const [lastPart, setLastPart] = useAnswer('part', 0, isWhole);
  const part = step === lastStep && lastPart in PARTS[step] ? lastPart : 0;
  function go(to: LessonStep, toPart = 0): void {
    setLastStep(to);
    setLastPart(toPart);
    openLesson(to);
  }

  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), [step, part]);
  const done = (LESSON_STEPS.indexOf(step) + (part + 1) / partsOf(step)) / LESSON_STEPS.length;
  return (
    <main className="lesson" data-working={false}>
      <div className="lesson-head" style={{ '--done': done } as CSSProperties}>
        <h1 ref={heading} tabIndex={-1}>
          {STEP_TITLES[step]}
          {partsOf(step) > 1 && <small>{` ${part + 1} of ${partsOf(step)}`}</small>}
        </h1>
        <button
          className="to-paper quiet push"
          title="The paper"
          onClickCapture={ignoreSecondClick}
          onClick={openPaper}
        >
          <Labelled icon={FileText} text="The paper" />
        </button>
        <IconButton icon={X} label="Close the lesson" quiet onClick={closeLesson} />
      </div>
      <Notice />
      <PlaceContext value={{ step, part, partsOf, go }}>
        <Fragment key={`${step} ${part}`}>{PARTS[step][part]}</Fragment>
      </PlaceContext>
    </main>
  );
}
