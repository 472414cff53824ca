import { ArrowDown } from 'lucide-react';
import type { ReactNode } from 'react';
import type { CycleTable } from '../../core/cycles.ts';
import { useSelection } from '../../state/selection.ts';
import { CycleChip } from '../shared/CycleChip.tsx';

/** On a narrow screen the selected cycle's details are out of sight; this leads to them. */
export function SelectionCue({ cycles }: { cycles: CycleTable }): ReactNode {
  const cycle = useSelection((selection) => selection.cycle);
  if (cycle === undefined) return null;
  const details = (): Element | null =>
    document.querySelector('.chooser') ?? document.querySelector('.cycle-detail');
  return (
    <button className="selection-cue" onClick={() => details()?.scrollIntoView()}>
      <CycleChip cycles={cycles} cycle={cycle} /> below <ArrowDown />
    </button>
  );
}
