import type { ReactNode } from 'react';
import { labelOfJoin, type Joining } from '../../core/joining/joining.ts';
import { showJoin } from '../../state/playback.ts';
import { useProgress } from '../../state/progress.ts';
import { CycleChip } from '../shared/CycleChip.tsx';
import { PickList } from '../shared/PickList.tsx';
import { Term } from '../terms/Term.tsx';

export function PairRow({ joining, join }: { joining: Joining; join: number }): ReactNode {
  const { cycles, tree } = joining;
  return (
    <>
      <span className="muted ordinal">{join + 1}</span>
      <CycleChip cycles={cycles} cycle={tree.child[join]} />
      <span className="muted" role="img" aria-label="into">
        →
      </span>
      <CycleChip cycles={cycles} cycle={tree.parent[join]} />
      <span className="bits push">{labelOfJoin(joining, join)}</span>
    </>
  );
}

export default function PairList({ joining }: { joining: Joining }): ReactNode {
  const { cycles, tree } = joining;
  const current = useProgress().join;
  return (
    <div className="pair-list" data-stacked={cycles.n > 12}>
      <p className="row muted small">
        In the order of joining{' '}
        <span className="push">
          <Term name="label" /> u
        </span>
      </p>
      <PickList
        label="Conjugate pairs"
        count={tree.child.length}
        rowRem={cycles.n > 12 ? 2.5 : 1.625}
        chosen={current}
        reveal={Math.max(0, current)}
        onPick={showJoin}
        classOf={(join) => (join === current ? 'swapping' : '')}
      >
        {(join) => <PairRow joining={joining} join={join} />}
      </PickList>
    </div>
  );
}
