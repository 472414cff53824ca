import type { ReactNode } from 'react';
import { MAX_PICTURE_ORDER } from '../../core/limits.ts';
import { compute, useResult } from '../../state/result.ts';
import { Failure } from '../shared/Failure.tsx';
import { TreeView } from '../tree/TreeView.tsx';
import './stage.css';

function Content(): ReactNode {
  const { result, working, failure } = useResult();
  if (failure !== undefined) {
    return <Failure what="The worker failed" cause={failure} retry={() => void compute()} />;
  }
  if (result) return <TreeView result={result} />;
  return working ? null : <p className="placeholder">Pictures end at n = {MAX_PICTURE_ORDER}.</p>;
}

export function Stage(): ReactNode {
  const working = useResult((state) => state.working);
  return (
    <>
      <Content />
      {working && <p className="working-note">Joining the cycles…</p>}
    </>
  );
}
