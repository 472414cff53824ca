import { X } from 'lucide-react';
import { useEffect, useRef, type ComponentType, type ReactNode } from 'react';
import { closeLesson, openLesson } from '../../../state/actions/view.ts';
import { useView } from '../../../state/view.ts';
import { Notice } from '../../panels/notice/Notice.tsx';
import { IconButton } from '../../ui/IconButton.tsx';
import { ClockStep } from './ClockStep.tsx';
import { ConjugateStep } from './ConjugateStep.tsx';
import { FlipStep } from './FlipStep.tsx';
import { FreedomStep } from './FreedomStep.tsx';
import './lesson.css';
import { NecklaceStep } from './NecklaceStep.tsx';
import { RuleStep } from './RuleStep.tsx';
import { TreeStep } from './TreeStep.tsx';
import { WheelStep } from './WheelStep.tsx';

const STEPS: [title: string, Step: ComponentType][] = [
  ['Bits that tell you where you are', WheelStep],
  ['Make one yourself', FlipStep],
  ['A machine that almost does it', ClockStep],
  ['One swap joins two rings', ConjugateStep],
  ['A tree of swaps leaves one ring', TreeStep],
  ['A test instead of a memory', NecklaceStep],
  ['Be the rule', RuleStep],
  ['Many rules, many sequences', FreedomStep],
];

export default function Lesson(): ReactNode {
  const step = useView((view) => view.learn ?? 1);
  const [title, Step] = STEPS[step - 1];
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), [step]);
  return (
    <main className="lesson" data-working={false}>
      <div className="lesson-head">
        <h1 ref={heading} tabIndex={-1}>
          {title}
        </h1>
        <nav aria-label="Steps">
          {STEPS.map(([name], i) => (
            <button
              key={name}
              className="quiet"
              title={name}
              aria-label={`Step ${i + 1}: ${name}`}
              aria-current={i + 1 === step ? 'step' : undefined}
              onClick={() => openLesson(i + 1)}
            >
              {i + 1}
            </button>
          ))}
        </nav>
        <IconButton icon={X} label="Close the lesson" quiet onClick={closeLesson} />
      </div>
      <Notice />
      <Step />
    </main>
  );
}
