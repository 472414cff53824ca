import {
  MAX_BEADS_ORDER,
  MAX_FAMILY_ORDER,
  MAX_GRAPH_ORDER,
  MAX_HAND_ORDER,
  MAX_MEASURES_ORDER,
  MAX_PICTURE_ORDER,
} from '../../../core/limits.ts';
import type { Tab } from '../../../state/view.ts';

interface TabFacts {
  title: string;
  /** The largest n at which the tab's view is readable. */
  maxOrder: number;
}

export const TAB_FACTS: Record<Tab, TabFacts> = {
  tree: { title: 'Tree', maxOrder: MAX_PICTURE_ORDER },
  rings: { title: 'Rings', maxOrder: MAX_BEADS_ORDER },
  graph: { title: 'Graph', maxOrder: MAX_GRAPH_ORDER },
  circle: { title: 'One cycle', maxOrder: MAX_BEADS_ORDER },
  hand: { title: 'By hand', maxOrder: MAX_HAND_ORDER },
  family: { title: 'Family', maxOrder: MAX_FAMILY_ORDER },
  measures: { title: 'Measures', maxOrder: MAX_MEASURES_ORDER },
};
