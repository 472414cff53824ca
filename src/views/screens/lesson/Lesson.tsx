import { FileText, X } from 'lucide-react';
import { useEffect, useRef, type ComponentType, type CSSProperties, type ReactNode } from 'react';
import { closeLesson, openPaper } from '../../../state/actions/view.ts';
import { LESSON_STEPS, useView, type LessonStep } from '../../../state/view.ts';
import { Notice } from '../../panels/notice/Notice.tsx';
import { IconButton } from '../../ui/IconButton.tsx';
import { Labelled } from '../../ui/Labelled.tsx';
import { ChoiceStep } from './ChoiceStep.tsx';
import { ConjugateStep } from './ConjugateStep.tsx';
import { FlipStep } from './FlipStep.tsx';
import { GraphStep } from './GraphStep.tsx';
import { SalaStep, UpsilonStep } from './KeepOrFlip.tsx';
import { KindsStep } from './KindsStep.tsx';
import './lesson.css';
import { MirrorStep } from './MirrorStep.tsx';
import { NecklaceStep } from './NecklaceStep.tsx';
import { ParameterStep } from './ParameterStep.tsx';
import { RegisterStep } from './RegisterStep.tsx';
import { RunsStep } from './RunsStep.tsx';
import { STEP_TITLES } from './titles.ts';
import { TreeStep } from './TreeStep.tsx';
import { WheelStep } from './WheelStep.tsx';

const STEPS: Record<LessonStep, ComponentType> = {
  wheel: WheelStep,
  flip: FlipStep,
  register: RegisterStep,
  kinds: KindsStep,
  conjugate: ConjugateStep,
  tree: TreeStep,
  graph: GraphStep,
  necklace: NecklaceStep,
  grey: SalaStep,
  choice: ChoiceStep,
  runs: RunsStep,
  mirror: MirrorStep,
  k: ParameterStep,
  upsilon: UpsilonStep,
};

export default function Lesson(): ReactNode {
  const step = useView((view) => view.learn ?? 'wheel');
  const Step = STEPS[step];
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), [step]);
  return (
    <main className="lesson" data-working={false}>
      <div
        className="lesson-head"
        style={
          { '--done': (LESSON_STEPS.indexOf(step) + 1) / LESSON_STEPS.length } as CSSProperties
        }
      >
        <h1 ref={heading} tabIndex={-1}>
          {STEP_TITLES[step]}
        </h1>
        <button className="to-paper quiet push" title="The paper" onClick={openPaper}>
          <Labelled icon={FileText} text="The paper" />
        </button>
        <IconButton icon={X} label="Close the lesson" quiet onClick={closeLesson} />
      </div>
      <Notice />
      <Step />
    </main>
  );
}
