import type { Bit } from '../words/bits.ts';

/**
 * A rule on the PRR in the one form that the fast generators know. With every bit XORed by `flip`,
 * a label u is swapped if it is a co-necklace, or if it has a 1 at the given end and passes this:
 * take its `ordinals[ones(u)]`-th 1, rotate that to the given end, and get a necklace (after
 * undoing the flip).
 */
export interface ShiftPlan {
  flip: Bit;
  /** The end of a label that must be 1. */
  oneAt: 'start' | 'end';
  /** The end that the chosen 1 is rotated to. */
  rotateTo: 'start' | 'end';
  /** By weight: which 1 to take, counting from 1. */
  ordinals: number[];
}
