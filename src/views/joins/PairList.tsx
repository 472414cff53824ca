import type { ReactNode } from 'react';
import { stateBits } from '../../core/bits.ts';
import type { Joining } from '../../core/joining.ts';
import { formatCount } from '../../core/notation.ts';
import { labelOf } from '../../core/rules/rule.ts';
import { showJoin } from '../../state/playback.ts';
import { useProgress } from '../../state/progress.ts';
import { CycleChip } from '../shared/CycleChip.tsx';
import { PickList } from '../shared/PickList.tsx';

export function PairRow({
  joining: { cycles, tree },
  join,
}: {
  joining: Joining;
  join: number;
}): ReactNode {
  return (
    <>
      <span className="muted ordinal">{join + 1}</span>
      <CycleChip cycles={cycles} cycle={tree.child[join]} />
      <span className="muted" role="img" aria-label="into">
        →
      </span>
      <CycleChip cycles={cycles} cycle={tree.parent[join]} />
      <span className="bits push">{labelOf(stateBits(tree.stateInChild[join], cycles.n))}</span>
    </>
  );
}

export function PairList({ joining }: { joining: Joining }): ReactNode {
  const { cycles, tree } = joining;
  const current = useProgress().join;
  const columns = cycles.n <= 6 && tree.child.length > 5 ? 2 : 1;
  return (
    <div className="pair-list" data-tight={cycles.n > 14 || columns > 1} data-columns={columns}>
      <div className="list-head">
        <h3>All {formatCount(tree.child.length)} pairs, in order</h3>
        <span className="push muted small">label u</span>
      </div>
      <PickList
        label="Conjugate pairs"
        count={tree.child.length}
        columns={columns}
        rowRem={1.5}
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
