import { useMemo, type ReactNode } from 'react';
import { joinsOnlyIn } from '../../../../core/edits/difference.ts';
import { TWO_ROWS_DEFAULT_ORDER } from '../../../../core/limits.ts';
import { describeRule } from '../../../../core/settings/describe.ts';
import { haveSameCycles } from '../../../../core/settings/settings.ts';
import type { GraphLayout } from '../../../../layout/graph/graph-layout.ts';
import { tidyPair } from '../../../../layout/tidy-tree.ts';
import type { TreeLayout } from '../../../../layout/tree-layout.ts';
import { twoRows } from '../../../../layout/two-rows.ts';
import { withPinLetter, type PinSlot } from '../../../../state/pins.ts';
import type { ViewState } from '../../../../state/view.ts';
import type { Result } from '../../../../worker/pictures.ts';
import type { JoiningPicture } from '../../../drawing/picture.ts';
import { PIN_PAINTS } from '../../../drawing/pin-paints.ts';
import { usePane } from '../../../drawing/use-pane.ts';
import { comparedPictures } from '../../../pictures/compare/compared-pictures.ts';
import { graphPicture } from '../../../pictures/graph/graph-picture.ts';
import { ringsPicture } from '../../../pictures/rings/rings-picture.ts';
import { onlyOverlay } from '../../../pictures/tree/difference-marks.ts';
import { treePicture } from '../../../pictures/tree/tree-picture.ts';
import { JoiningView } from '../JoiningView.tsx';
import { useGraphLayout } from '../use-graph-layout.ts';

interface Props {
  /** For the rings, both must have their ring layout. */
  current: Result;
  pinned: Result;
  slot: PinSlot;
  comparedPicture: ViewState['comparedPicture'];
}

/** With more, the arrows of a shared layout merge into bundles, so each tree gets its own. */
const MOST_CYCLES_IN_SHARED_LAYOUT = 60;

/** One layout for both trees. It is based on the pinned tree, so that the cycles move little when the current rule changes. */
function sharedLayout({ tree: current }: Result, { cycles, tree }: Result): TreeLayout {
  const suitsRows = cycles.groups.length === 2 && cycles.n <= TWO_ROWS_DEFAULT_ORDER;
  return suitsRows ? twoRows(cycles, tree, current) : tidyPair(tree, current);
}

function picturesOf(
  { current, pinned, slot, comparedPicture }: Props,
  graph?: GraphLayout,
): [JoiningPicture, JoiningPicture] {
  const isAlike = haveSameCycles(current.settings, pinned.settings);
  const sharesPlaces = isAlike && current.cycles.count <= MOST_CYCLES_IN_SHARED_LAYOUT;
  const layout =
    sharesPlaces && comparedPicture === 'tree' ? sharedLayout(current, pinned) : undefined;
  const [ours, theirs] = [
    [current, pinned],
    [pinned, current],
  ].map(([own, other]) => {
    // On different registers a swap means different things, so none is marked.
    const differing = isAlike ? joinsOnlyIn(own, other) : [];
    const draw = {
      tree: () =>
        treePicture(own, layout ?? own.tidy, differing.length > 0 ? [onlyOverlay(differing)] : []),
      rings: () => ringsPicture(own, own.rings!),
      graph: () => graphPicture(own, graph!),
    };
    return { picture: draw[comparedPicture](), differing, name: describeRule(own.settings) };
  });
  return comparedPictures(
    { ...ours, paint: { stroke: 'ink', width: 1.4 } },
    {
      ...theirs,
      name: withPinLetter(theirs.name, { slot, settings: pinned.settings }),
      paint: PIN_PAINTS[slot],
    },
  );
}

export function CompareDrawing({ current, pinned, slot, comparedPicture }: Props): ReactNode {
  const pane = usePane();
  const graph = useGraphLayout(comparedPicture === 'graph' ? current.cycles.n : Infinity, pane);
  const [picture, beside] = useMemo(
    () => picturesOf({ current, pinned, slot, comparedPicture }, graph),
    [current, pinned, slot, comparedPicture, graph],
  );
  return <JoiningView {...{ picture, beside, pane }} />;
}
