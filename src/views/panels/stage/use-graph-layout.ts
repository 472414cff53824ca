import { useMemo } from 'react';
import { MAX_GRAPH_ORDER } from '../../../core/limits.ts';
import { graphLayout, type GraphLayout } from '../../../layout/graph/graph-layout.ts';
import type { Pane } from '../../drawing/use-pane.ts';

/** The graph's layout, turned upright if the pane is taller than it is wide. Undefined if n is too large. */
export function useGraphLayout(n: number, { size }: Pane): GraphLayout | undefined {
  const isUpright = size.height > size.width;
  return useMemo(
    () => (n <= MAX_GRAPH_ORDER ? graphLayout(n, isUpright) : undefined),
    [n, isUpright],
  );
}
