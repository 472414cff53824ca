import { useMemo, type ReactNode } from 'react';
import type { Joining } from '../../../core/joining/joining.ts';
import { MAX_ADJACENCY_CYCLES, MAX_OVERLAY_ORDER } from '../../../core/limits.ts';
import { treeMorph } from '../../../layout/morph.ts';
import type { TreeLayout } from '../../../layout/tree-layout.ts';
import { useSelection } from '../../../state/selection.ts';
import { usePinOn, useView } from '../../../state/view.ts';
import { useMorph } from '../../drawing/use-morph.ts';
import { pinnedOverlay } from '../../pictures/tree/difference-marks.ts';
import type { Overlay } from '../../pictures/tree/overlay.ts';
import { treePicture } from '../../pictures/tree/tree-picture.ts';
import { unusedOverlay } from '../../pictures/tree/unused-marks.ts';
import { useTask } from '../../use-task.ts';
import { JoiningView } from './JoiningView.tsx';

interface Props {
  joining: Joining;
  /** Memoise this and `overlay`. */
  layout: TreeLayout;
  overlay?: Overlay;
  /** The caption. */
  children?: ReactNode;
}

/** The tree in one layout, with the unused pairs and the pinned rule's edges. */
export function TreeDrawing({ joining, layout, overlay, children }: Props): ReactNode {
  const { settings, cycles } = joining;
  const hasUnused = useView((view) => view.unused) && cycles.count <= MAX_ADJACENCY_CYCLES;
  const cycle = useSelection((selection) => selection.cycle);
  const unused = useMemo(
    () => unusedOverlay(joining, hasUnused, cycle),
    [joining, hasUnused, cycle],
  );
  const pin = usePinOn(cycles.n <= MAX_OVERLAY_ORDER ? settings : undefined);
  const pinned = useTask('join', pin).value;
  const { shown } = useMorph(
    useMemo(() => ({ settings, layout }), [settings, layout]),
    treeMorph,
  );
  const picture = useMemo(() => {
    const overlays = [overlay, unused, pinned && pinnedOverlay(joining, pinned)];
    return treePicture(
      joining,
      shown,
      overlays.filter((each) => each !== undefined),
    );
  }, [joining, shown, overlay, unused, pinned]);
  return <JoiningView picture={picture}>{children}</JoiningView>;
}
