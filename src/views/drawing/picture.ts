import type { Joining } from '../../core/joining/joining.ts';
import type { Notation } from '../../core/text/notation.ts';
import type { Framing, Viewport } from '../../layout/camera.ts';
import type { Point } from '../../layout/geometry.ts';
import type { GraphLayout } from '../../layout/graph/graph-layout.ts';
import type { TreeLayout } from '../../layout/tree-layout.ts';
import type { LegendItem } from './legend.ts';
import type { Colour, Mark } from './marks.ts';

/** A function from a viewport and a moment to marks. What a moment holds is up to the picture. */
export interface Picture<When, Picked = never> extends Framing {
  /** A description of the picture, for screen readers and captions. */
  description: string;
  /** True if the picture has too many marks for SVG to be fast, so that it is drawn on a canvas. */
  isDense?: boolean;
  legend?: LegendItem[];
  draw(view: Viewport, moment: When): Mark[];
  /** Hit test: what a click on this pixel selects. */
  pick?(view: Viewport, pixel: Point, moment: When): Picked | undefined;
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
  /** Whether the conjugate of `pointed` is highlighted too, as when the pointer is on a vertex of the graph. */
  isPairPointed?: boolean;
  /** Whether the tree shows a button on each join that the selected state's pair could replace. */
  offersDrops?: boolean;
  /** Set during a walk. `between` is the token's progress from `state` to `next`, from 0 to 1. */
  walk?: { origin: number; steps: number; state: number; next: number; between: number };
}

/** `isDrop` is set on the button that drops a join from the tree. */
export type Target =
  { cycle: number } | { state: number; isPair?: boolean } | { join: number; isDrop?: boolean };

/** A picture of all of a rule's cycles, which follows playback. */
export interface JoiningPicture extends Picture<Moment, Target> {
  joining: Joining;
  legend: LegendItem[];
  /** The title of its saved files, if that is not the rule of `joining`. */
  subject?: Notation;
  /** For one side of a comparison: a sentence on how the two sides differ, without its full stop. */
  comparison?: string;
  /** Draws a band in this colour under some joins, to make them stand out. */
  markJoins?(view: Viewport, joins: number[], colour: Colour): Mark[];
  /** Where the tree's nodes are, if this is a picture of the tree. */
  treeLayout?: TreeLayout;
  /** Where the vertices are, if this is a picture of the de Bruijn graph. */
  graphLayout?: GraphLayout;
  locate(target: Target): Point;
  /** For each state, the line to its successor. The graph and the rings provide this for `betweenPictures`. */
  linksAt?(moment: Moment): Point[][];
}
