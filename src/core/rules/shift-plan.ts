import type { Bit } from '../words/bits.ts';

/**
 * A rule on the PRR, in the form that the fast generators take. First XOR every bit of the label with `flip`, to
 * give u. The label is swapped if u is a co-necklace. It is also swapped if u has a 1 at the end `oneAt`, and this
 * gives a necklace: take the `ordinals[ones(u)]`-th 1 of u, rotate it to the end `rotateTo`, and undo the flip.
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
