import { Suspense, type ReactNode } from 'react';
import { kindOfCycle } from '../../core/cycles.ts';
import type { Joining } from '../../core/joining.ts';
import { findRule } from '../../core/rules/catalogue.ts';
import { useIsWalking } from '../../state/playback.ts';
import { useProgress } from '../../state/progress.ts';
import { useResult } from '../../state/result.ts';
import { useSelection } from '../../state/selection.ts';
import { lazyView } from '../shared/lazy-view.tsx';
import { Introduction } from './Introduction.tsx';
import './joins.css';
import { JoinStep } from './JoinStep.tsx';
import { PairList } from './PairList.tsx';

const ParentChooser = lazyView(() => import('../picks/ParentChooser.tsx'));
const WalkPanel = lazyView(() => import('../walk/WalkPanel.tsx'));

function JoinPanel({ joining }: { joining: Joining }): ReactNode {
  const { join } = useProgress();
  const cycle = useSelection((selection) => selection.cycle);
  const { ruleClass } = findRule(joining.settings.rule);
  const isChoosing =
    ruleClass && cycle !== undefined && kindOfCycle(joining.cycles, cycle) === 'PCR';
  return (
    <>
      {isChoosing && (
        <Suspense fallback={<div className="chooser" />}>
          <ParentChooser joining={joining} ruleClass={ruleClass} cycle={cycle} />
        </Suspense>
      )}
      <div className="step stack" tabIndex={0} role="group" aria-label="This step">
        {join < 0 ? <Introduction joining={joining} /> : <JoinStep joining={joining} join={join} />}
      </div>
      {!isChoosing && <PairList joining={joining} />}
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
