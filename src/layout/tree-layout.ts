import type { Tree } from '../core/joining/joining.ts';
import type { Box, Size } from './geometry.ts';

/** Where each cycle's node stands, by cycle. */
export interface TreeLayout {
  x: Float64Array;
  y: Float64Array;
  node: Size;
  /** Whether edges run horizontally, vertically, or as arcs above a single row of nodes. */
  flow: 'across' | 'down' | 'arcs';
  /** Set for a single row. Its arrows lead to its first cycle, which need not be the root. */
  row?: { arrows: [from: number, to: number][]; bounds: Box };
}

/** The cycles at the tail and the head of a join's arrow. */
export const arrowOf = (tree: Tree, { row }: TreeLayout, join: number): [number, number] =>
  row?.arrows[join] ?? [tree.child[join], tree.parent[join]];
