import { lazy, type ComponentType } from 'react';
import { MAX_BEADS_ORDER, MAX_PICTURE_ORDER } from '../../core/limits.ts';
import type { Tab } from '../../state/view.ts';
import type { Result } from '../../worker/worker.ts';
import { TreeView } from '../tree/TreeView.tsx';

export interface TabView {
  title: string;
  /** The largest n at which it can be read. */
  maxOrder: number;
  View: ComponentType<{ result: Result }>;
}

/** All but the first load when they are opened. */
export const TAB_VIEWS: Record<Tab, TabView> = {
  tree: { title: 'Tree', maxOrder: MAX_PICTURE_ORDER, View: TreeView },
  rings: {
    title: 'Rings',
    maxOrder: MAX_BEADS_ORDER,
    View: lazy(() => import('../rings/RingsView.tsx')),
  },
  circle: {
    title: 'One cycle',
    maxOrder: MAX_BEADS_ORDER,
    View: lazy(() => import('../circle/CircleView.tsx')),
  },
};
