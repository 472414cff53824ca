import type { ReactNode } from 'react';
import { cycleName, kindOfCycle } from '../../core/cycles.ts';
import { isPale, pairOf, type Joining } from '../../core/joining.ts';
import { unicodeText } from '../../core/notation.ts';
import { useProgress } from '../../state/progress.ts';
import { useSelection } from '../../state/selection.ts';
import { visitState } from '../../state/walk.ts';
import { BitGrid, type BitCell } from './BitGrid.tsx';

/** The whole sequence. Each bit takes the colour of the cycle whose state starts there. */
export function PeriodBits({ joining }: { joining: Joining }): ReactNode {
  const { bits, cycles, stateAt, positionOf } = joining;
  const { join, state: walked, written } = useProgress();
  const selection = useSelection();
  const pair = walked === undefined ? pairOf(joining, join) : [];
  const marked = walked ?? selection.state;
  const window = marked === undefined ? undefined : positionOf[marked];
  const cycleAt = (position: number): number => cycles.cycleOfState[stateAt[position]];

  function cellAt(position: number): BitCell {
    const cycle = cycleAt(position);
    const ahead = window === undefined ? Infinity : (position - window) & (bits.length - 1);
    const inWindow = ahead < cycles.n;
    return {
      bit: bits[position],
      startsRun: cycle !== cycleAt(position - 1),
      name: () => unicodeText(cycleName(cycles, cycle)),
      classes: [
        kindOfCycle(cycles, cycle),
        isPale(joining, cycle) && 'pale',
        pair.includes(stateAt[position]) && 'swapping',
        inWindow && (walked === undefined ? 'picked' : 'walked'),
        selection.state === undefined && cycle === selection.cycle && 'picked',
        walked !== undefined && !inWindow && ahead < bits.length - written && 'unwritten',
      ],
    };
  }

  return (
    <BitGrid
      key={joining.settings.picks.join()}
      fadesIn={joining.settings.picks.length > 0}
      length={bits.length}
      cellAt={cellAt}
      reveal={window}
      onPick={(position) => visitState(stateAt[position])}
    />
  );
}
