import type { ReactNode } from 'react';
import { describePass } from '../../../core/export/progress.ts';

export function PassProgress({ share, cancel }: { share: number; cancel: () => void }): ReactNode {
  return (
    <div className="row pass">
      <progress value={share} aria-label="Search" />
      <span>{describePass(share)}</span>
      <button className="push" onClick={cancel}>
        Cancel
      </button>
    </div>
  );
}
