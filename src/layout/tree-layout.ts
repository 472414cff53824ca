import type { Size } from './geometry.ts';

/** Where each cycle's node stands, by cycle. The root is at the right. */
export interface TreeLayout {
  x: Float64Array;
  y: Float64Array;
  node: Size;
  /** The axis along which edges leave and enter nodes. */
  flow: 'across' | 'down';
}
