import type { ReactNode } from 'react';
import { retryWork, stopWork } from '../../../state/actions/settings.ts';
import { useCheck, useResult } from '../../../state/result.ts';
import { StageProgress } from './StageProgress.tsx';

/** The progress of the work behind the picture and the sequence. */
export default function JoinProgress(): ReactNode {
  const { share } = useCheck();
  const isStopped = useResult((state) => state.isStopped === true);
  const job = {
    doing: 'Running the formula',
    stopped: 'The formula is stopped',
    share: isStopped ? 0 : share,
    stepShare: share,
    isStopped,
    setStopped: isStopped ? retryWork : stopWork,
  };
  return <StageProgress job={job} />;
}
