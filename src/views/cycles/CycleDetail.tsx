import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { joinAtState, type Joining } from '../../core/joining/joining.ts';
import { cycleThrough } from '../../core/registers/cycles.ts';
import { findRule } from '../../core/rules/catalogue.ts';
import { registerOf } from '../../core/settings/settings.ts';
import { counted } from '../../core/text/notation.ts';
import { conjugate, runLengths, stateBits, stateValue } from '../../core/words/bits.ts';
import { useProgress } from '../../state/progress.ts';
import { clearSelection, useSelection } from '../../state/selection.ts';
import { visitState } from '../../state/walk.ts';
import { ParentChooser } from '../picks/ParentChooser.tsx';
import { CycleChip } from '../shared/CycleChip.tsx';
import { IconButton } from '../shared/IconButton.tsx';
import { PickList } from '../shared/PickList.tsx';
import { Term } from '../terms/Term.tsx';

/** Above this n a state and its encoding take a line each. */
const ONE_LINE_ORDER = 9;

export default function CycleDetail({
  joining,
  cycle,
}: {
  joining: Joining;
  cycle: number;
}): ReactNode {
  const { cycles } = joining;
  const { n } = cycles;
  const { join: currentJoin, state: walked } = useProgress();
  const selected = useSelection((selection) => selection.state);
  const representative = stateBits(cycles.representative[cycle], n);
  const { kind, word, states } = cycleThrough(registerOf(joining.settings), representative);
  const values = states.map(stateValue);
  const joins = values.map((state) => joinAtState(joining, state));
  const { ruleClass } = findRule(joining.settings.rule);
  const isStacked = n > ONE_LINE_ORDER;

  function renderRow(row: number): ReactNode {
    const runs = runLengths(states[row]);
    return (
      <>
        <span className={isStacked ? 'state-and-runs stacked' : 'state-and-runs'}>
          <span className="bits">{states[row]}</span>{' '}
          <span className="bits muted">{runs.join(runs.some((run) => run > 9) ? ',' : '')}</span>
        </span>
        {joins[row] >= 0 && (
          <span className="push swapped-with">
            <span role="img" aria-label="swapped with">
              ⇄
            </span>{' '}
            <CycleChip cycles={cycles} cycle={cycles.cycleOfState[conjugate(values[row], n)]} />
          </span>
        )}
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
          <Term name={kind === 'PCR' ? 'necklace' : 'co-necklace'} /> <b className="bits">{word}</b>
          <br />
          <span className="muted">
            {counted(states.length, 'state')}, {joins.filter((join) => join >= 0).length} swapped
          </span>
        </p>
        <IconButton icon={X} label="Close the cycle" quiet onClick={clearSelection} />
      </div>
      {ruleClass && kind === 'PCR' && (
        <ParentChooser joining={joining} ruleClass={ruleClass} cycle={cycle} />
      )}
      <p className="muted small columns">
        state, run lengths <span className="push">swapped with</span>
      </p>
      <PickList
        label="States"
        count={states.length}
        chosen={values.indexOf(walked ?? selected ?? -1)}
        rowRem={isStacked ? 2.25 : 1.5}
        onPick={(row) => visitState(values[row])}
        classOf={(row) => (currentJoin >= 0 && joins[row] === currentJoin ? 'swapping' : '')}
      >
        {renderRow}
      </PickList>
    </div>
  );
}
