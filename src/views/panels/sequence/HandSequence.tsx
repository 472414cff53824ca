import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { sequenceOf } from '../../../core/edits/by-hand.ts';
import { handStem } from '../../../core/export/file-name.ts';
import { cycleName, kindOfCycle } from '../../../core/registers/cycles.ts';
import { unicodeText } from '../../../core/text/notation.ts';
import { useSwapped } from '../../../state/hand.ts';
import { saveFile } from '../../../state/save-file.ts';
import { selectCycle } from '../../../state/selection.ts';
import { CopyButton } from '../../ui/CopyButton.tsx';
import { Labelled } from '../../ui/Labelled.tsx';
import { SaverButton } from '../../ui/SaverButton.tsx';
import { BitGrid } from './BitGrid.tsx';

export default function HandSequence(): ReactNode {
  const swapped = useSwapped();
  const { cycles, rings } = swapped;
  const bits = sequenceOf(swapped);
  if (!bits)
    return <p className="muted no-sequence">Your sequence appears here when one cycle is left.</p>;
  const cycleAt = (position: number): number => cycles.cycleOfState[rings[0][position]];
  const name = `${handStem(swapped)}.txt`;
  return (
    <>
      <div className="strip">
        <BitGrid
          length={bits.length}
          cellAt={(position) => ({
            bit: bits[position],
            classes: [kindOfCycle(cycles, cycleAt(position))],
            startsRun: cycleAt(position) !== cycleAt(position - 1),
            name: () => unicodeText(cycleName(cycles, cycleAt(position))),
          })}
          onPick={(position) => selectCycle(cycleAt(position))}
        />
      </div>
      <div className="row takers">
        <CopyButton
          className="quiet"
          label="Copy"
          text={() => bits}
          otherwise="Download it instead."
        />
        <SaverButton
          name="Download sequence"
          onSave={() => saveFile(name, new Blob([`${bits}\n`], { type: 'text/plain' }))}
        >
          <Labelled icon={Download} text="Download sequence" />
        </SaverButton>
      </div>
    </>
  );
}
