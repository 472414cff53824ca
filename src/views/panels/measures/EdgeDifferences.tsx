import { useMemo, useState, type ReactNode } from 'react';
import { joinsOnlyIn } from '../../../core/edits/difference.ts';
import type { Joining } from '../../../core/joining/joining.ts';
import { MAX_OVERLAY_ORDER, MAX_PICTURE_ORDER } from '../../../core/limits.ts';
import { haveSameCycles, type Settings } from '../../../core/settings/settings.ts';
import { formatCount } from '../../../core/text/notation.ts';
import { openTab } from '../../../state/actions/view.ts';
import { useResult } from '../../../state/result.ts';
import { selectCycle } from '../../../state/selection.ts';
import { usePinOn } from '../../../state/view.ts';
import { PairRow } from '../../notation/PairRow.tsx';
import { PickList } from '../../ui/PickList.tsx';
import { Progress } from '../../ui/Progress.tsx';
import { useLongTask } from '../../use-long-task.ts';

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
          <button onClick={() => openTab('tree')}>Show on the tree</button>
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
  const { result: current, noTree } = useResult();
  const {
    value: pinned,
    refusal,
    job,
  } = useLongTask('join', usePinOn(current?.settings), 'Comparing the trees');
  if (settings.n > MAX_PICTURE_ORDER)
    return <p className="muted">Trees are compared up to n = {MAX_PICTURE_ORDER}.</p>;
  if (noTree || refusal)
    return (
      <p className="muted">One of the two rules gives no tree, so there are no edges to compare.</p>
    );
  if (!haveSameCycles(settings, pin)) {
    return (
      <p className="muted">
        The two rules join the cycles of different registers, so their trees share no edges.
      </p>
    );
  }
  return current && pinned ? <Lists current={current} pinned={pinned} /> : <Progress job={job} />;
}
