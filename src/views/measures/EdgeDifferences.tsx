import { useMemo, useState, type ReactNode } from 'react';
import { joinsOnlyIn } from '../../core/edits/difference.ts';
import type { Joining } from '../../core/joining/joining.ts';
import { haveSameCycles, type Settings } from '../../core/settings/settings.ts';
import { MAX_OVERLAY_ORDER, MAX_PICTURE_ORDER } from '../../core/limits.ts';
import { formatCount } from '../../core/text/notation.ts';
import { useResult } from '../../state/result.ts';
import { selectCycle } from '../../state/selection.ts';
import { useView } from '../../state/view.ts';
import { PairRow } from '../joins/PairList.tsx';
import { PickList } from '../shared/PickList.tsx';
import { usePinnedJoining } from './use-pinned.ts';

function Edges({
  title,
  joining,
  joins,
}: {
  title: string;
  joining: Joining;
  joins: number[];
}): ReactNode {
  const [chosen, setChosen] = useState(-1);
  function pick(row: number): void {
    setChosen(row);
    selectCycle(joining.tree.child[joins[row]]);
  }
  return (
    <div>
      <h3 className="muted small">{title}</h3>
      <PickList label={title} count={joins.length} chosen={chosen} onPick={pick}>
        {(row) => <PairRow joining={joining} join={joins[row]} />}
      </PickList>
    </div>
  );
}

function Lists({ current, pinned }: { current: Joining; pinned: Joining }): ReactNode {
  const [ours, theirs] = useMemo(
    () => [joinsOnlyIn(current, pinned), joinsOnlyIn(pinned, current)],
    [current, pinned],
  );
  if (ours.length === 0)
    return <p>The two trees are the same. Change the rule or its parameter to compare.</p>;
  return (
    <>
      <div className="row">
        <h2>
          {formatCount(ours.length)} of the {formatCount(current.tree.child.length)} tree edges
          differ
        </h2>
        {current.cycles.n <= MAX_OVERLAY_ORDER && (
          <button onClick={() => useView.setState({ tab: 'tree' })}>Show on the tree</button>
        )}
      </div>
      <div className="charts edge-lists">
        <Edges title="Only in the current tree" joining={current} joins={ours} />
        <Edges title="Only in the pinned tree" joining={pinned} joins={theirs} />
      </div>
    </>
  );
}

export function EdgeDifferences({
  settings,
  pin,
}: {
  settings: Settings;
  pin: Settings;
}): ReactNode {
  const current = useResult((state) => state.result);
  const pinned = usePinnedJoining(current);
  if (settings.n > MAX_PICTURE_ORDER)
    return <p className="muted">Trees are compared up to n = {MAX_PICTURE_ORDER}.</p>;
  if (!haveSameCycles(settings, pin)) {
    return (
      <p className="muted">
        The two rules join the cycles of different registers, so their trees share no edges.
      </p>
    );
  }
  return current && pinned && <Lists current={current} pinned={pinned} />;
}
