import type { Size } from './geometry.ts';

/** Where each cycle's node stands, by cycle. */
export interface TreeLayout {
  x: Float64Array;
  y: Float64Array;
  node: Size;
  /** Whether edges run horizontally, vertically, or as arcs above a single row of nodes. */
  flow: 'across' | 'down' | 'arcs';
}
