import type { ReactNode } from 'react';
import { Progress, type Job } from '../../ui/Progress.tsx';

/** Progress at the foot of the stage, or in its middle while there is no picture. */
export function StageProgress({ job }: { job?: Job }): ReactNode {
  return (
    <div className="stage-progress">
      <Progress job={job} />
    </div>
  );
}
