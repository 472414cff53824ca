import { joinsOnlyIn } from '../../../core/edits/difference.ts';
import type { Joining } from '../../../core/joining/joining.ts';
import { edgeBetween } from '../../../layout/tree-edges.ts';
import { lineKey } from '../../drawing/legend.ts';
import type { Paint } from '../../drawing/marks.ts';
import { batch, traceCurve } from '../../drawing/shapes.ts';
import { arrow } from './edge-marks.ts';
import type { Overlay } from './overlay.ts';

const ONLY_PINNED: Paint = { stroke: 'pinned', width: 2, dash: [6, 5] };
const ONLY_CURRENT: Paint = { stroke: 'pinned', width: 9, opacity: 0.2 };

/** Marks the edges that the pinned rule's tree lacks, and adds those that it has instead. */
export function pinnedOverlay(joining: Joining, pinned: Joining): Overlay {
  const [ours, theirs] = [joinsOnlyIn(joining, pinned), joinsOnlyIn(pinned, joining)];
  return {
    legend: [
      lineKey('not in the pinned rule', ONLY_CURRENT),
      lineKey('only in the pinned rule', ONLY_PINNED, true),
    ],
    draw: (scene) => [
      ...batch(ours, ONLY_CURRENT, (pen, join) => traceCurve(pen, scene.edge(join))),
      ...theirs.flatMap((join) => {
        const [from, to] = [pinned.tree.child, pinned.tree.parent].map((end) =>
          scene.centre(end[join]),
        );
        return arrow(
          edgeBetween(from, to, scene.node, scene.layout.flow),
          ONLY_PINNED,
          scene.isBoxed ? 1 : 0.6,
          'pinned',
        );
      }),
    ],
  };
}
