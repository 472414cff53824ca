import { ArrowDown } from 'lucide-react';
import type { ReactNode } from 'react';
import type { CycleTable } from '../../../core/registers/cycles.ts';
import { useSelection } from '../../../state/selection.ts';
import { CycleChip } from '../../notation/CycleChip.tsx';

/** On a narrow screen the selected cycle's details are off screen. This button scrolls to them. */
export function SelectionCue({ cycles }: { cycles: CycleTable }): ReactNode {
  const cycle = useSelection((selection) => selection.cycle);
  if (cycle === undefined) return null;
  return (
    <button
      className="selection-cue quiet"
      onClick={() => document.querySelector('.cycle-detail')?.scrollIntoView()}
    >
      <CycleChip cycles={cycles} cycle={cycle} /> <ArrowDown role="img" aria-label="below" />
    </button>
  );
}
