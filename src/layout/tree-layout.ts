import type { Size } from './geometry.ts';

/** Where each cycle's node stands, by cycle. The root is at the right. */
export interface TreeLayout {
  x: Float64Array;
  y: Float64Array;
  node: Size;
  /** The axis along which edges leave and enter nodes. */
  flow: 'across' | 'down';
  /** How many times further apart than usual the levels are set, to give a huge tree a shape. */
  stretch: number;
}
