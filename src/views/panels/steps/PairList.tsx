import type { ReactNode } from 'react';
import type { Joining } from '../../../core/joining/joining.ts';
import { showJoin } from '../../../state/actions/view.ts';
import { useProgress } from '../../../state/progress.ts';
import { PairRow } from '../../notation/PairRow.tsx';
import { Term } from '../../notation/Term.tsx';
import { PickList } from '../../ui/PickList.tsx';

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
