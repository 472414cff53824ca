import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { sequenceOf } from '../../core/edits/by-hand.ts';
import { cycleName, kindOfCycle } from '../../core/registers/cycles.ts';
import { unicodeText } from '../../core/text/notation.ts';
import { fnv1a } from '../../core/words/hash.ts';
import { saveFile } from '../../state/save-file.ts';
import { selectCycle } from '../../state/selection.ts';
import { BitGrid } from '../sequence/BitGrid.tsx';
import { CopyButton } from '../shared/CopyButton.tsx';
import { Labelled } from '../shared/Labelled.tsx';
import { useSwapped } from './use-swapped.ts';

export default function HandSequence(): ReactNode {
  const swapped = useSwapped();
  const { cycles, rings, labels, register } = swapped;
  const bits = sequenceOf(swapped);
  if (!bits)
    return <p className="muted no-sequence">Your sequence appears here when one ring is left.</p>;
  const cycleAt = (position: number): number => cycles.cycleOfState[rings[0][position]];
  const name = `debruijn-n${cycles.n}-by-hand-${fnv1a(register.id + labels.join()).toString(16)}.txt`;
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
        <button onClick={() => saveFile(name, new Blob([`${bits}\n`], { type: 'text/plain' }))}>
          <Labelled icon={Download} text="Download sequence" />
        </button>
      </div>
    </>
  );
}
