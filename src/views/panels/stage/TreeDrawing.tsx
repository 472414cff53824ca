import { useMemo, type ReactNode } from 'react';
import type { Joining } from '../../../core/joining/joining.ts';
import { MAX_ADJACENCY_CYCLES } from '../../../core/limits.ts';
import { treeMorph } from '../../../layout/morph.ts';
import type { TreeLayout } from '../../../layout/tree-layout.ts';
import { useSelection } from '../../../state/selection.ts';
import { useView } from '../../../state/view.ts';
import { useMorph } from '../../drawing/use-morph.ts';
import type { Overlay } from '../../pictures/tree/overlay.ts';
import { treePicture } from '../../pictures/tree/tree-picture.ts';
import { unusedOverlay } from '../../pictures/tree/unused-marks.ts';
import { JoiningView } from './JoiningView.tsx';

interface Props {
  joining: Joining;
  /** Memoise this and `overlay`. */
  layout: TreeLayout;
  overlay?: Overlay;
  /** The caption. */
  children?: ReactNode;
}

/** The tree in one layout, with the unused pairs. */
export function TreeDrawing({ joining, layout, overlay, children }: Props): ReactNode {
  const { settings, cycles } = joining;
  const hasUnused = useView((view) => view.unused) && cycles.count <= MAX_ADJACENCY_CYCLES;
  const cycle = useSelection((selection) => selection.cycle);
  const unused = useMemo(
    () => unusedOverlay(joining, hasUnused, cycle),
    [joining, hasUnused, cycle],
  );
  const { shown } = useMorph(
    useMemo(() => ({ settings, layout }), [settings, layout]),
    treeMorph,
  );
  const picture = useMemo(
    () => treePicture(joining, shown, overlay ? [overlay, unused] : [unused]),
    [joining, shown, overlay, unused],
  );
  return <JoiningView picture={picture}>{children}</JoiningView>;
}
