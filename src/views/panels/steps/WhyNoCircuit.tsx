import { useMemo, type ReactNode } from 'react';
import type { Joining } from '../../../core/joining/joining.ts';
import { explainJoin, lineUp } from '../../../core/proof/line.ts';
import { builtInRanking, paperRankOf } from '../../../core/proof/paper-ranking.ts';
import { showProof } from '../../../state/actions/proof.ts';
import { showsProof, useView } from '../../../state/view.ts';
import { Maths } from '../../notation/Maths.tsx';

/** For the paper's rules, why this join leads to an earlier cycle in the paper's order. For any other, the way to look for an order. */
export function WhyNoCircuit({ joining, join }: { joining: Joining; join: number }): ReactNode {
  const showsOwnRank = useView((view) => showsProof(view) && view.rank !== undefined);
  const line = useMemo(() => {
    const rank = paperRankOf(joining.settings);
    return rank ? lineUp(joining, builtInRanking(rank, joining), 'falls') : undefined;
  }, [joining]);
  if (showsOwnRank) return null;
  const link = (text: string): ReactNode => (
    <button className="term" onClick={showProof}>
      {text}
    </button>
  );
  if (line?.breaches.length !== 0)
    return (
      <p className="muted small">To see why no circuit closes, {link('look for an order')}.</p>
    );
  return (
    <>
      <p className="muted small">
        No circuit can close, since each swap leads to an earlier cycle in{' '}
        {link('the proof’s order')}.
      </p>
      <p className="small">
        <Maths>{explainJoin(line, join)}</Maths>
      </p>
    </>
  );
}
