import type { ReactNode } from 'react';
import { labelOfJoin, type Joining } from '../../core/joining/joining.ts';
import { CycleChip } from './CycleChip.tsx';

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
