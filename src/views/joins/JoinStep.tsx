import { CircleCheck } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { stateBits } from '../../core/bits.ts';
import type { Joining } from '../../core/joining.ts';
import { formatCount } from '../../core/notation.ts';
import { explain, labelOf } from '../../core/rules/rule.ts';
import { ruleOf } from '../../core/settings.ts';
import { CycleChip } from '../shared/CycleChip.tsx';
import { SwapTable } from './SwapTable.tsx';
import { WorkingLines } from './WorkingLines.tsx';

export function JoinStep({ joining, join }: { joining: Joining; join: number }): ReactNode {
  const { cycles, tree, settings } = joining;
  const rule = useMemo(() => ruleOf(settings), [settings]);
  const label = labelOf(stateBits(tree.stateInChild[join], cycles.n));
  const isPicked = settings.picks.some((pick) => labelOf(pick) === label);
  const total = tree.child.length;
  return (
    <>
      <h2>
        Join {formatCount(join + 1)} of {formatCount(total)}:{' '}
        <CycleChip cycles={cycles} cycle={tree.child[join]} /> into{' '}
        <CycleChip cycles={cycles} cycle={tree.parent[join]} />
      </h2>
      {join + 1 === total && (
        <p className="verdict">
          <CircleCheck />
          Done: one cycle holds all {formatCount(2 ** cycles.n)} states.
        </p>
      )}
      <SwapTable joining={joining} join={join} />
      <div>
        <h3>Why this pair</h3>
        <p className="muted small">
          Both states end in the label u{isPicked ? '.' : ', and u passes the test.'}
        </p>
        <WorkingLines working={explain(rule, label)} />
      </div>
    </>
  );
}
