import type { Notation } from '../../core/text/notation.ts';
import type { Point } from '../../layout/geometry.ts';

/** The name of a CSS variable in theme.css. */
export type Colour =
  | 'card'
  | 'well'
  | 'line'
  | 'faint'
  | 'muted'
  | 'ink'
  | 'pinned'
  | 'trail'
  | 'bad'
  | `${'pcr' | 'ccr' | 'fsr' | 'swap' | 'good'}${'' | '-line' | '-fill'}`
  | `${'pcr' | 'ccr' | 'fsr' | 'good'}-wash`;

/** What a canvas and a d3 path have in common. */
export type Pen = Pick<
  CanvasPath,
  'moveTo' | 'lineTo' | 'bezierCurveTo' | 'arcTo' | 'rect' | 'closePath'
> & {
  arc(x: number, y: number, radius: number, from: number, to: number, backward?: boolean): void;
};

export interface Paint {
  fill?: Colour;
  stroke?: Colour;
  width?: number;
  dash?: number[];
  opacity?: number;
}

export interface Shape extends Paint {
  trace: (pen: Pen) => void;
  /** What it stands for. It is kept in the SVG, for whoever edits or tests the picture. */
  name?: string;
}

export interface Label extends Point {
  text: Notation;
  size: number;
  colour: Colour;
  weight?: number;
  mono?: boolean;
  anchor?: 'start' | 'middle' | 'end';
  /** Clears a margin round the letters, so that they can be read over lines. */
  halo?: boolean;
  opacity?: number;
}

/** One thing to draw, in pixels. The same marks go to the screen, as SVG or canvas, and to files. */
export type Mark = Shape | Label;

/** Subscripts and superscripts: their size, and how far they move, as parts of the text's size. */
export const SCRIPT = { size: 0.74, sub: 0.2, sup: -0.35 };

/** How far the baseline lies below the middle of a digit, as a part of the text's size. */
export const BASELINE = 0.36;

export const HALO_WIDTH = 4.5;
