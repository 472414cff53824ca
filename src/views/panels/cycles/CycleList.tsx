import { Check, Unlink } from 'lucide-react';
import type { ReactNode } from 'react';
import { isJoined, pairOf } from '../../../core/joining/joining.ts';
import { markedWord, type CycleTable } from '../../../core/registers/cycles.ts';
import type { CycleKind } from '../../../core/registers/kinds.ts';
import { feedbackOf, type Settings } from '../../../core/settings/settings.ts';
import { formatLarge } from '../../../core/text/notation.ts';
import { conjugate, stateBits } from '../../../core/words/bits.ts';
import { useIsByHand } from '../../../state/playback.ts';
import { useProgress } from '../../../state/progress.ts';
import { useResult } from '../../../state/result.ts';
import { selectCycle, usePointed, useSelection } from '../../../state/selection.ts';
import { CycleChip } from '../../notation/CycleChip.tsx';
import { Maths } from '../../notation/Maths.tsx';
import { SplitState } from '../../notation/SplitState.tsx';
import { Term } from '../../notation/Term.tsx';
import { PickList } from '../../ui/PickList.tsx';
import { RingIcon } from './RingIcon.tsx';
import { TwoKindsButton } from './TwoKindsButton.tsx';

/** The largest n at which a row has room for the ring icon, and the largest at which it has room for the tick. */
const [RING_ORDER, TICK_ORDER] = [14, 16];

function CycleRows({ settings, cycles, kind }: Required<Props>): ReactNode {
  const { result: joining, noTree } = useResult();
  // By hand has its own swaps, so the formula's flaws do not apply.
  const cutOff = useIsByHand() ? undefined : noTree?.diagnosis?.cutOff;
  const { n } = cycles;
  const { join, joins, state: walked } = useProgress();
  const selected = useSelection((selection) => selection.cycle);
  const { first, count } = cycles.groups.find((group) => group.kind === kind)!;
  const rowOf = (cycle = -1): number =>
    cycle >= first && cycle < first + count ? cycle - first : -1;
  const pair = joining ? pairOf(joining, join) : [];
  const pairRows = pair.map((state) => rowOf(cycles.cycleOfState[state]));

  const walkedRow = walked === undefined ? -1 : rowOf(cycles.cycleOfState[walked]);
  const pointed = usePointed();
  const pointedRows = (
    pointed.state === undefined
      ? []
      : [pointed.state, ...(pointed.isPair ? [conjugate(pointed.state, n)] : [])]
  ).map((state) => rowOf(cycles.cycleOfState[state]));

  function classOf(row: number): string {
    if (pointedRows.includes(row)) return 'pointed';
    return pairRows.includes(row) ? 'swapping' : row === walkedRow ? 'walked' : '';
  }

  function renderRow(row: number): ReactNode {
    const cycle = first + row;
    const side = pairRows.indexOf(row);
    const isIn =
      walked === undefined && joins > 0 && joining && isJoined(joining.tree, cycle, joins);
    return (
      <>
        <CycleChip cycles={cycles} cycle={cycle} />
        {side >= 0 ? (
          <SplitState state={stateBits(pair[side], n)} at="first" />
        ) : (
          <span className="bits">{markedWord(feedbackOf(settings), cycles, cycle)}</span>
        )}
        {n <= RING_ORDER && <RingIcon beads={cycles.period[cycle]} />}
        {isIn && n <= TICK_ORDER && <Check role="img" aria-label="joined" />}
        {cutOff?.includes(cycle) && n <= TICK_ORDER && (
          <Unlink className="cut-off" role="img" aria-label="cut off" />
        )}
      </>
    );
  }

  return (
    <PickList
      label={`${kind} cycles`}
      count={count}
      chosen={rowOf(selected)}
      reveal={selected === undefined ? Math.max(walkedRow, ...pairRows) : rowOf(selected)}
      onPick={(row) => selectCycle(first + row)}
      classOf={classOf}
    >
      {renderRow}
    </PickList>
  );
}

interface Props {
  kind: CycleKind;
  settings: Settings;
  /** Absent when n is too large to list the cycles; their number is known all the same. */
  cycles?: CycleTable;
}

export function CycleList({ kind, settings, cycles }: Props): ReactNode {
  const listed = cycles?.groups.find((group) => group.kind === kind)?.count;
  const feedback = feedbackOf(settings);
  const count = listed === undefined ? feedback.shortCycles?.count(kind) : BigInt(listed);
  return (
    <div className={`cycle-group ${kind}`}>
      <div className="list-head">
        <h2>
          <Term name={kind} /> cycles
        </h2>
        {feedback.name === 'PRR' && <TwoKindsButton kind={kind} />}
        <b className="push count">{count !== undefined && <Maths>{formatLarge(count)}</Maths>}</b>
      </div>
      {cycles && <CycleRows {...{ kind, settings, cycles }} />}
    </div>
  );
}
