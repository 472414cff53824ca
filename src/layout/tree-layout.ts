import type { Size } from './geometry.ts';

/** Where each cycle's node stands, by cycle. */
export interface TreeLayout {
  x: Float64Array;
  y: Float64Array;
  node: Size;
  /** The axis along which edges leave and enter nodes; or `arcs`, above nodes that stand in one row. */
  flow: 'across' | 'down' | 'arcs';
}
