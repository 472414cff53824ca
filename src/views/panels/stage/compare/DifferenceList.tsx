import { useMemo, type ReactNode } from 'react';
import {
  cyclesThatDiffer,
  describeDifference,
  joinsOnlyIn,
} from '../../../../core/edits/difference.ts';
import { joinAtState, labelOfJoin, type Joining } from '../../../../core/joining/joining.ts';
import { haveSameCycles } from '../../../../core/settings/settings.ts';
import { selectCycle, useSelection } from '../../../../state/selection.ts';
import { CycleChip } from '../../../notation/CycleChip.tsx';
import { PickList } from '../../../ui/PickList.tsx';

interface Props {
  current: Joining;
  pinned: Joining;
}

/** Up to this n, a row also shows each parent. */
const PARENTS_ORDER = 9;
/** Above this n, each label gets its own line. */
const ONE_LINE_ORDER = 12;

function OwnSwap({
  joining,
  other,
  cycle,
}: {
  joining: Joining;
  other: Joining;
  cycle: number;
}): ReactNode {
  const { cycles, tree } = joining;
  const join = tree.joinOfCycle[cycle];
  if (join < 0) return <span className="muted">root</span>;
  const isShared = joinAtState(other, tree.stateInChild[join]) >= 0;
  return (
    <span>
      <span className={isShared ? 'bits muted' : 'bits differs'}>{labelOfJoin(joining, join)}</span>{' '}
      {cycles.n <= PARENTS_ORDER && <CycleChip cycles={cycles} cycle={tree.parent[join]} />}
    </span>
  );
}

function Differences({ current, pinned }: Props): ReactNode {
  const { cycles } = current;
  const selected = useSelection((selection) => selection.cycle);
  const [listed, count] = useMemo(
    () => [cyclesThatDiffer(current, pinned), joinsOnlyIn(current, pinned).length] as const,
    [current, pinned],
  );
  if (count === 0)
    return <p>The two rules make the same swaps. Change the rule or its parameter to compare.</p>;
  const isStacked = cycles.n > ONE_LINE_ORDER;
  return (
    <div className="difference-list" data-stacked={isStacked}>
      <h2>{describeDifference(count, current)}</h2>
      {listed.length > count && (
        <p className="muted">
          Both rules make the swaps that are not bold, in opposite directions.
        </p>
      )}
      <p className="heads muted" aria-hidden>
        <span>Cycle</span> <span>Current</span> <span>Pinned</span>
      </p>
      <PickList
        label="Cycles whose swap differs"
        count={listed.length}
        chosen={listed.indexOf(selected ?? -1)}
        rowRem={isStacked ? 2.5 : undefined}
        onPick={(row) => selectCycle(listed[row])}
      >
        {(row) => (
          <>
            <span>
              <CycleChip cycles={cycles} cycle={listed[row]} />
            </span>{' '}
            <OwnSwap joining={current} other={pinned} cycle={listed[row]} />{' '}
            <OwnSwap joining={pinned} other={current} cycle={listed[row]} />
          </>
        )}
      </PickList>
    </div>
  );
}

/** Each cycle whose swap differs, with its label in both rules. */
export function DifferenceList(props: Props): ReactNode {
  if (haveSameCycles(props.current.settings, props.pinned.settings))
    return <Differences {...props} />;
  return (
    <p>The two rules join the cycles of different registers, so their swaps are not compared.</p>
  );
}
