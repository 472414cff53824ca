import type { Joining } from '../../core/joining/joining.ts';
import type { Framing, Viewport } from '../../layout/camera.ts';
import type { Point } from '../../layout/geometry.ts';
import type { GraphLayout } from '../../layout/graph/graph-layout.ts';
import type { TreeLayout } from '../../layout/tree-layout.ts';
import type { LegendItem } from './legend.ts';
import type { Mark } from './marks.ts';

/** A function from a viewport and a moment to marks. What a moment holds is up to the picture. */
export interface Picture<When, Picked = never> extends Framing {
  /** What it shows, for those who cannot see it and for captions. */
  description: string;
  /** It has too many marks for SVG to keep up, and goes on a canvas. */
  isDense?: boolean;
  legend?: LegendItem[];
  draw(view: Viewport, moment: When): Mark[];
  /** What a click on this pixel lands on. */
  pick?(view: Viewport, pixel: Point): Picked | undefined;
}

/** One instant of playback. A picture can draw any moment directly. */
export interface Moment {
  /** How many joins are done, with a fraction for one in progress. */
  joins: number;
  /** The join to highlight, or −1. */
  join: number;
  selection: { cycle?: number; state?: number };
  /** The state whose bead is being pointed at. */
  pointed?: number;
  /** Its conjugate is pointed at too, as at a vertex of the graph. */
  isPairPointed?: boolean;
  /** During a walk: the token is the part `between` of the way from `state` to `next`. */
  walk?: { origin: number; steps: number; state: number; next: number; between: number };
}

export type Target = { cycle: number } | { state: number; isPair?: boolean } | { join: number };

/** A picture of all of a rule's cycles, which follows playback. */
export interface JoiningPicture extends Picture<Moment, Target> {
  joining: Joining;
  legend: LegendItem[];
  /** Where the tree's nodes are, if this is a picture of the tree. */
  treeLayout?: TreeLayout;
  /** The same, for a picture of the de Bruijn graph. */
  graphLayout?: GraphLayout;
  locate(target: Target): Point;
  /** By state: the line from its place to its successor's. The graph and the rings give this, to move between them. */
  linksAt?(moment: Moment): Point[][];
}
