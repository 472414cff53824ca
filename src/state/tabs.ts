/** Every tab. Other files read these facts, and do not test for a name. `views/tab-views.ts` has the view of each. */

import {
  MAX_BEADS_ORDER,
  MAX_FAMILY_ORDER,
  MAX_GRAPH_ORDER,
  MAX_HAND_ORDER,
  MAX_MEASURES_ORDER,
  MAX_PICTURE_ORDER,
} from '../core/limits.ts';

export interface TabFacts {
  title: string;
  /** The largest n at which its view is readable. */
  maxOrder: number;
  /**
   * `joining`: a picture of the rule's tree, with playback. It saves the picture, its steps and the tree.
   * `swaps`: a picture of the swaps made by hand, which needs no tree. It saves the picture.
   * `values`: tables and plots, with no playback. It saves those, and a presentation shows HOME_TAB instead.
   */
  shows: 'joining' | 'swaps' | 'values';
  /** Set if the worker should lay out the rings along with the tree. */
  needsRings?: true;
  /** Set if it shows a pinned rule beside the current one. It is then there only while a rule is pinned. */
  comparesPin?: true;
  hasBeads?: true;
  /** Set if it can show the de Bruijn graph without the cycles. */
  canBePlain?: true;
  /** Set if the tree's layout, its rank and the unused pairs apply. */
  hasTreeOptions?: true;
  /** How it draws a formula's swaps if they do not form a tree. */
  flawsOn?: 'nodes' | 'rings' | 'graph';
  /** Set if it shows the walk's surroundings where n is too large to draw every cycle. */
  hasSurroundings?: true;
}

const TABLE = {
  tree: {
    title: 'Tree',
    maxOrder: MAX_PICTURE_ORDER,
    shows: 'joining',
    hasTreeOptions: true,
    flawsOn: 'nodes',
    hasSurroundings: true,
  },
  rings: {
    title: 'Rings',
    maxOrder: MAX_BEADS_ORDER,
    shows: 'joining',
    needsRings: true,
    hasBeads: true,
    flawsOn: 'rings',
    hasSurroundings: true,
  },
  graph: {
    title: 'Graph',
    maxOrder: MAX_GRAPH_ORDER,
    shows: 'joining',
    needsRings: true,
    flawsOn: 'graph',
    canBePlain: true,
  },
  circle: {
    title: 'One cycle',
    maxOrder: MAX_BEADS_ORDER,
    shows: 'joining',
    hasBeads: true,
    flawsOn: 'rings',
    hasSurroundings: true,
  },
  hand: { title: 'By hand', maxOrder: MAX_HAND_ORDER, shows: 'swaps' },
  family: { title: 'Family', maxOrder: MAX_FAMILY_ORDER, shows: 'values' },
  measures: { title: 'Measures', maxOrder: MAX_MEASURES_ORDER, shows: 'values' },
  compare: {
    title: 'Compare',
    maxOrder: MAX_PICTURE_ORDER,
    shows: 'joining',
    comparesPin: true,
    flawsOn: 'nodes',
  },
} satisfies Record<string, TabFacts>;

/** A tab's name in links and in the names of saved files. */
export type Tab = keyof typeof TABLE;

export const TABS: Record<Tab, TabFacts> = TABLE;
export const TAB_NAMES = Object.keys(TABLE) as Tab[];

/** The default tab, and the fallback when another cannot be shown. */
export const HOME_TAB: Tab = 'tree';

/** The tab in which a walk is clearest. */
export const WALK_TAB: Tab = 'rings';
