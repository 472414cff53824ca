import { lazy, Suspense, type ReactNode } from 'react';
import type { Joining } from '../../core/joining.ts';
import { useIsWalking } from '../../state/playback.ts';
import { useProgress } from '../../state/progress.ts';
import { useResult } from '../../state/result.ts';
import { Introduction } from './Introduction.tsx';
import { JoinStep } from './JoinStep.tsx';
import './joins.css';
import { PairList } from './PairList.tsx';

const WalkPanel = lazy(() => import('../walk/WalkPanel.tsx'));

function JoinPanel({ joining }: { joining: Joining }): ReactNode {
  const { join } = useProgress();
  return (
    <>
      <div className="step stack" tabIndex={0} role="group" aria-label="This step">
        {join < 0 ? <Introduction joining={joining} /> : <JoinStep joining={joining} join={join} />}
      </div>
      <PairList joining={joining} />
    </>
  );
}

export function StepsPanel(): ReactNode {
  const result = useResult((state) => state.result);
  const isWalking = useIsWalking();
  return (
    <div className="of-result">
      <Suspense>{isWalking ? <WalkPanel /> : result && <JoinPanel joining={result} />}</Suspense>
    </div>
  );
}
