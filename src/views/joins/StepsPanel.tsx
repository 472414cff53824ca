import type { ReactNode } from 'react';
import { useCurrentJoin } from '../../state/playback.ts';
import { useResult } from '../../state/result.ts';
import { Introduction } from './Introduction.tsx';
import { JoinStep } from './JoinStep.tsx';
import './joins.css';
import { PairList } from './PairList.tsx';

export function StepsPanel(): ReactNode {
  const result = useResult((state) => state.result);
  const join = useCurrentJoin();
  if (!result) return null;
  return (
    <div className="of-result">
      <div className="step stack" tabIndex={0} role="group" aria-label="This step">
        {join < 0 ? <Introduction joining={result} /> : <JoinStep joining={result} join={join} />}
      </div>
      <PairList joining={result} />
    </div>
  );
}
