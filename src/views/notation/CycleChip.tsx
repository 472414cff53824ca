import type { ReactNode } from 'react';
import { cycleName, kindOfCycle, type CycleTable } from '../../core/registers/cycles.ts';
import { Maths } from './Maths.tsx';

/** A cycle's name, in the colour and shape of its kind. */
export function CycleChip({ cycles, cycle }: { cycles: CycleTable; cycle: number }): ReactNode {
  return (
    <span className={`chip ${kindOfCycle(cycles, cycle)}`}>
      <Maths>{cycleName(cycles, cycle)}</Maths>
    </span>
  );
}
