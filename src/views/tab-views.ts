import type { Tab } from '../state/tabs.ts';
import type { TabView } from './panels/stage/Stage.tsx';
import { TreeView } from './panels/stage/TreeView.tsx';
import { lazyView } from './ui/lazy-view.tsx';

const RingsOrGraphView = lazyView(() => import('./panels/stage/RingsOrGraphView.tsx'));

/** The view of each line of `state/tabs.ts`, which may not import a view. All but the first load lazily. */
export const TAB_VIEWS: Record<Tab, TabView> = {
  tree: TreeView,
  rings: RingsOrGraphView,
  graph: RingsOrGraphView,
  circle: lazyView(() => import('./panels/stage/CircleView.tsx')),
  hand: lazyView(() => import('./panels/stage/HandView.tsx')),
  family: lazyView(() => import('./panels/family/FamilyView.tsx')),
  measures: lazyView(() => import('./panels/measures/MeasuresView.tsx')),
  compare: lazyView(() => import('./panels/stage/compare/CompareView.tsx')),
};
