import type { ReactNode } from 'react';
import type { Joining } from '../../core/joining.ts';
import { useWalk } from '../../state/walk.ts';
import { Tape } from './Tape.tsx';
import './walk.css';
import { WalkFields } from './WalkFields.tsx';
import { WalkStep } from './WalkStep.tsx';

export default function WalkPanel({ joining }: { joining: Joining }): ReactNode {
  const { walk } = useWalk();
  if (!walk) return null;
  return (
    <>
      <div className="step walk-step stack" tabIndex={0} role="group" aria-label="This step">
        <WalkStep walk={walk} joining={joining} />
      </div>
      <Tape walk={walk} />
      <WalkFields walk={walk} joining={joining} />
    </>
  );
}
