import { Fragment, type ReactNode } from 'react';
import { MAX_SPARE_SWAPS_DRAWN } from '../../core/limits.ts';
import type { SwapForest } from '../../core/proof/forest.ts';
import type { CycleTable } from '../../core/registers/cycles.ts';
import { counted, formatCount } from '../../core/text/notation.ts';
import { stateValue } from '../../core/words/bits.ts';
import { CycleChip } from './CycleChip.tsx';
import './flaw-list.css';

const MOST_NAMED = 12;

interface Props {
  cycles: CycleTable;
  cutOff: number[];
  forest: Pick<SwapForest, 'circuit' | 'spare'>;
  onCycle: (cycle: number) => void;
  onState: (state: number) => void;
}

/** Lists one shortest circuit in order, and the cycles that are cut off. Each can be selected. */
export function FlawList({ cycles, cutOff, forest, onCycle, onState }: Props): ReactNode {
  const { circuit, spare } = forest;
  const chip = (cycle: number, key?: number): ReactNode => (
    <button key={key} className="chip-button" onClick={() => onCycle(cycle)}>
      <CycleChip cycles={cycles} cycle={cycle} />
    </button>
  );
  return (
    <span className="flaw-list">
      {circuit.labels.length > 0 && (
        <span role="group" aria-label="A shortest circuit">
          A shortest circuit:
          {circuit.labels.map((label, i) => (
            <Fragment key={label}>
              {chip(circuit.cycles[i])}
              <button className="chip-button" onClick={() => onState(stateValue(label))}>
                <span className="badge" aria-hidden>
                  {i + 1}
                </span>
                <span className="bits">{label}</span>
              </button>
            </Fragment>
          ))}
          {chip(circuit.cycles[0])}
        </span>
      )}
      {spare.length > MAX_SPARE_SWAPS_DRAWN && (
        <span>
          {counted(spare.length - 1, 'more swap')} close circuits. Select a cycle to see those that
          touch it.
        </span>
      )}
      {cutOff.length > 0 && (
        <span role="group" aria-label="Cut off">
          Cut off from the rest:
          {cutOff.slice(0, MOST_NAMED).map(chip)}
          {cutOff.length > MOST_NAMED && `and ${formatCount(cutOff.length - MOST_NAMED)} more`}
        </span>
      )}
    </span>
  );
}
