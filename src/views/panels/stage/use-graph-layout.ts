import { useMemo } from 'react';
import { MAX_GRAPH_ORDER } from '../../../core/limits.ts';
import { graphLayout, type GraphLayout } from '../../../layout/graph/graph-layout.ts';
import type { Pane } from '../../drawing/use-pane.ts';

/** The graph's layout, upright in a pane that is taller than it is wide. There is none past the limit. */
export function useGraphLayout(n: number, { size }: Pane): GraphLayout | undefined {
  const isUpright = size.height > size.width;
  return useMemo(
    () => (n <= MAX_GRAPH_ORDER ? graphLayout(n, isUpright) : undefined),
    [n, isUpright],
  );
}
