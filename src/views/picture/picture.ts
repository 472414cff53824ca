import type { Joining } from '../../core/joining/joining.ts';
import type { Framing, Viewport } from '../../layout/camera.ts';
import type { Point } from '../../layout/geometry.ts';
import type { TreeLayout } from '../../layout/tree-layout.ts';
import type { Selection } from '../../state/selection.ts';
import type { LegendItem } from './legend.ts';
import type { Mark } from './marks.ts';

/** One instant of playback. A picture can draw any frame directly. */
export interface Frame {
  /** How many joins are done, with a fraction for one in progress. */
  joins: number;
  /** The join to highlight, or −1. */
  join: number;
  selection: Selection;
  /** The state whose bead is being pointed at. */
  pointed?: number;
  /** During a walk: the token is the part `between` of the way from `state` to `next`. */
  walk?: { origin: number; steps: number; state: number; next: number; between: number };
}

/** What a click lands on. */
export type Target = { cycle: number } | { state: number } | { join: number };

export interface Picture extends Framing {
  joining: Joining;
  /** Where the tree's nodes are, if this is a picture of the tree. */
  treeLayout?: TreeLayout;
  /** What it shows, for those who cannot see it and for captions. */
  description: string;
  /** It has too many marks for SVG to keep up, and goes on a canvas. */
  dense: boolean;
  legend: LegendItem[];
  draw(view: Viewport, frame: Frame): Mark[];
  pick(view: Viewport, pixel: Point): Target | undefined;
  /** Where a cycle, state or join is. */
  locate(target: Target): Point;
}
