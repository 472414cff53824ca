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
  | `pin${'' | 2 | 3 | 4 | 5}`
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
  /** What the shape represents. It becomes `data-name` in the SVG, for tests and for anyone editing a saved picture. */
  name?: string;
}

export interface Label extends Point {
  text: Notation;
  size: number;
  colour: Colour;
  weight?: number;
  mono?: boolean;
  anchor?: 'start' | 'middle' | 'end';
  /** Outlines the text in the background colour, so that it can be read over lines. */
  halo?: boolean;
  opacity?: number;
}

/** One thing to draw, in pixels. The same marks go to the screen, as SVG or canvas, and to files. */
export type Mark = Shape | Label;

/** The size and vertical offset of subscripts and superscripts, as fractions of the font size. */
export const SCRIPT = { size: 0.74, sub: 0.2, sup: -0.35 };

/** How far the baseline lies below the middle of a digit, as a fraction of the font size. */
export const BASELINE = 0.36;

export const HALO_WIDTH = 4.5;
