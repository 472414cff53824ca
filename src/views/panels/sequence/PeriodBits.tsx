import type { ReactNode } from 'react';
import { isJoined, pairOf, type Joining } from '../../../core/joining/joining.ts';
import { cycleName, kindOfCycle } from '../../../core/registers/cycles.ts';
import { unicodeText } from '../../../core/text/notation.ts';
import { visitState } from '../../../state/actions/walk.ts';
import { useProgress } from '../../../state/progress.ts';
import { usePointed, useSelection } from '../../../state/selection.ts';
import { isPale } from '../../drawing/shapes.ts';
import { BitGrid, type BitCell } from './BitGrid.tsx';

/** The sequence, faint where it is not yet joined. Each bit takes the colour of the cycle whose state starts there. */
export function PeriodBits({ joining }: { joining: Joining }): ReactNode {
  const { bits, cycles, tree, stateAt, positionOf } = joining;
  const { join, joins, state: walked, written } = useProgress();
  const selection = useSelection();
  const pointed = usePointed(({ state }) => state);
  const pair = walked === undefined ? pairOf(joining, join) : [];
  const marked = walked ?? pointed ?? selection.state;
  const window = marked === undefined ? undefined : positionOf[marked];
  const cycleAt = (position: number): number => cycles.cycleOfState[stateAt[position]];
  const pickedCycle = selection.state === undefined ? selection.cycle : undefined;
  const isIn = (cycle: number): boolean =>
    (joins > 0 || cycles.count === 1) && isJoined(tree, cycle, joins);

  /** A bit's class: 'picked' or 'walked' inside the marked window, or 'faint' if the walk has yet to write it. */
  function windowClass(position: number): 'picked' | 'walked' | 'faint' | undefined {
    if (window === undefined) return undefined;
    const ahead = (position - window) & (bits.length - 1);
    if (ahead < cycles.n) return walked === undefined ? 'picked' : 'walked';
    return walked !== undefined && ahead < bits.length - written ? 'faint' : undefined;
  }

  function cellAt(position: number): BitCell {
    const cycle = cycleAt(position);
    const byWindow = windowClass(position);
    const inWindow = byWindow === 'picked' || byWindow === 'walked';
    if (!isIn(cycle) && !inWindow && cycle !== pickedCycle)
      return { bit: bits[position], startsRun: false, classes: ['faint'] };
    return {
      bit: bits[position],
      startsRun: cycle !== cycleAt(position - 1),
      name: () => unicodeText(cycleName(cycles, cycle)),
      classes: [
        kindOfCycle(cycles, cycle),
        isPale(joining, cycle) && 'pale',
        pair.includes(stateAt[position]) && 'swapping',
        cycle === pickedCycle && 'picked',
        byWindow ?? false,
      ],
    };
  }

  return (
    <BitGrid
      key={joining.settings.picks.join()}
      fadesIn={joining.settings.picks.length > 0}
      length={bits.length}
      cellAt={cellAt}
      reveal={window ?? (join < 0 ? undefined : positionOf[pair[1]])}
      onPick={(position) => visitState(stateAt[position])}
    />
  );
}
