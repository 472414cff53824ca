import { X } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { joinAtState, type Joining } from '../../../core/joining/joining.ts';
import { cycleWord, kindOfCycle, statesOfCycle } from '../../../core/registers/cycles.ts';
import { KINDS } from '../../../core/registers/kinds.ts';
import { feedbackOf } from '../../../core/settings/settings.ts';
import { counted, formatCount } from '../../../core/text/notation.ts';
import { conjugate, runLengths, stateBits } from '../../../core/words/bits.ts';
import { visitState } from '../../../state/actions/walk.ts';
import { useProgress } from '../../../state/progress.ts';
import { clearSelection, useSelection } from '../../../state/selection.ts';
import { CycleChip } from '../../notation/CycleChip.tsx';
import { Term } from '../../notation/Term.tsx';
import { IconButton } from '../../ui/IconButton.tsx';
import { PickList } from '../../ui/PickList.tsx';
import { ExchangeChoices } from './ExchangeChoices.tsx';

/** Above this n a state and its encoding take a line each. */
const ONE_LINE_ORDER = 7;

export default function CycleDetail({
  joining,
  cycle,
}: {
  joining: Joining;
  cycle: number;
}): ReactNode {
  const { cycles, settings } = joining;
  const { n } = cycles;
  const { join: currentJoin, state: walked } = useProgress();
  const selected = useSelection((selection) => selection.state);
  const feedback = feedbackOf(settings);
  const states = useMemo(() => statesOfCycle(feedback, cycles, cycle), [feedback, cycles, cycle]);
  const swapped = useMemo(
    () => states.filter((state) => joinAtState(joining, state) >= 0).length,
    [joining, states],
  );
  const isStacked = n > ONE_LINE_ORDER;

  function renderRow(row: number): ReactNode {
    const bits = stateBits(states[row], n);

    const other = cycles.cycleOfState[conjugate(states[row], n)];
    const isSwapped = joinAtState(joining, states[row]) >= 0;
    return (
      <>
        <span className={isStacked ? 'state-and-runs stacked' : 'state-and-runs'}>
          <span className="bits">{bits}</span>{' '}
          <span className="muted">{runLengths(bits).join(',')}</span>
        </span>{' '}
        <span className={isSwapped ? 'push swapped-with' : 'push muted'}>
          {isSwapped && (
            <span role="img" aria-label="swapped with">
              ⇄{' '}
            </span>
          )}
          {other === cycle ? 'this cycle' : <CycleChip cycles={cycles} cycle={other} />}
        </span>
      </>
    );
  }

  return (
    <div className="cycle-detail" role="group" aria-label="Open cycle">
      <div className="detail-head">
        <h2>
          <CycleChip cycles={cycles} cycle={cycle} />
        </h2>
        <p className="small">
          <Term name={KINDS[kindOfCycle(cycles, cycle)].word} />{' '}
          <b className="bits">{cycleWord(feedback, cycles, cycle)}</b>
          <br />
          <span className="muted">
            {counted(states.length, 'state')}, {formatCount(swapped)} swapped
          </span>
        </p>
        <IconButton icon={X} label="Close the cycle" quiet onClick={clearSelection} />
      </div>
      <p className="muted small columns">
        state, run lengths <span className="push">its conjugate is in</span>
      </p>
      <PickList
        label="States"
        count={states.length}
        chosen={states.indexOf(walked ?? selected ?? -1)}
        rowRem={isStacked ? 2.25 : 1.5}
        onPick={(row) => visitState(states[row])}
        classOf={(row) =>
          currentJoin >= 0 && joinAtState(joining, states[row]) === currentJoin ? 'swapping' : ''
        }
      >
        {renderRow}
      </PickList>
      {walked === undefined && cycles.count > 1 && (
        <ExchangeChoices joining={joining} state={selected} />
      )}
    </div>
  );
}
