import type { ReactNode } from 'react';
import type { Overlay } from '../../pictures/tree/overlay.ts';
import { TreeFigure } from './TreeFigure.tsx';
import { longestRunOfZeros, SALA_LAYOUT, salaTree } from './trees.ts';

function describeRun(cycle: number): string {
  const run = longestRunOfZeros(cycle);
  return `run ${run === Infinity ? '∞' : run}`;
}

/** Sala's tree, with each cycle's longest run of zeros in its box. */
export function RunsFigure(emphasis: { overlay?: Overlay; marked?: number }): ReactNode {
  return (
    <TreeFigure
      joining={salaTree}
      layout={SALA_LAYOUT}
      captionOf={describeRun}
      note="The root is all zeros, so its run is endless."
      {...emphasis}
    />
  );
}
