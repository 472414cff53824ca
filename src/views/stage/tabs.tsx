import type { ComponentType, ReactNode } from 'react';
import {
  MAX_BEADS_ORDER,
  MAX_FAMILY_ORDER,
  MAX_HAND_ORDER,
  MAX_MEASURES_ORDER,
  MAX_PICTURE_ORDER,
} from '../../core/limits.ts';
import { useResult } from '../../state/result.ts';
import { useSettings } from '../../state/settings.ts';
import { useView, type Tab } from '../../state/view.ts';
import type { Result } from '../../worker/worker.ts';
import { lazyView } from '../shared/lazy-view.tsx';
import { TreeView } from '../tree/TreeView.tsx';

export interface TabView {
  title: string;
  /** The largest n at which it can be read. */
  maxOrder: number;
  View: ComponentType;
  /** It is no picture of playback, and takes the explanation's room as well. */
  isWide?: boolean;
  /** It has nothing to do with the rule's playback, and fills the other panels itself. */
  panels?: Record<'Steps' | 'Bar' | 'Sequence', ComponentType>;
}

function picture(
  title: string,
  maxOrder: number,
  Picture: ComponentType<{ result: Result }>,
): TabView {
  function View(): ReactNode {
    const { result, working } = useResult();
    return (
      <>
        {result && result.cycles.n <= maxOrder && <Picture result={result} />}
        {working && <p className="working-note">Joining the cycles…</p>}
      </>
    );
  }
  return { title, maxOrder, View };
}

/** All but the first load when they are opened. */
export const TAB_VIEWS: Record<Tab, TabView> = {
  tree: picture('Tree', MAX_PICTURE_ORDER, TreeView),
  rings: picture(
    'Rings',
    MAX_BEADS_ORDER,
    lazyView(() => import('../rings/RingsView.tsx')),
  ),
  circle: picture(
    'One cycle',
    MAX_BEADS_ORDER,
    lazyView(() => import('../circle/CircleView.tsx')),
  ),
  hand: {
    title: 'By hand',
    maxOrder: MAX_HAND_ORDER,
    View: lazyView(() => import('../hand/HandView.tsx')),
    panels: {
      Steps: lazyView(() => import('../hand/HandPanel.tsx')),
      Bar: lazyView(() => import('../hand/HandBar.tsx')),
      Sequence: lazyView(() => import('../hand/HandSequence.tsx')),
    },
  },
  family: {
    title: 'Family',
    maxOrder: MAX_FAMILY_ORDER,
    View: lazyView(() => import('../family/FamilyView.tsx')),
    isWide: true,
  },
  measures: {
    title: 'Measures',
    maxOrder: MAX_MEASURES_ORDER,
    View: lazyView(() => import('../measures/MeasuresView.tsx')),
    isWide: true,
  },
};

/** The open view's own panels, if it has them and is being shown. */
export function useOwnPanels(): TabView['panels'] {
  const { panels, maxOrder } = useView(({ tab }) => TAB_VIEWS[tab]);
  return useSettings(({ n }) => n <= maxOrder) ? panels : undefined;
}
