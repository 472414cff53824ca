import type { Bit } from '../words/bits.ts';
import { FIRST_BIT, placeOfOne, rotate, topBits, weightOf } from '../words/packed.ts';
import { isPackedCoNecklace, isPackedNecklace } from '../words/ranks.ts';
import type { QuickTest } from './label-test.ts';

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

/** The plan as a test of one label, for a rule whose picks keep it from the tree walk. */
export function quickOfPlan({ flip, oneAt, rotateTo, ordinals }: ShiftPlan, m: number): QuickTest {
  const flipMask = flip ? topBits(m) : 0;
  const end = oneAt === 'start' ? FIRST_BIT : 1 << -m;
  const past = Number(rotateTo === 'end');
  return (u) => {
    const flipped = u ^ flipMask;
    if ((flipped & end) === 0) return isPackedCoNecklace(flipped, m);
    const chosen = placeOfOne(flipped, ordinals[weightOf(flipped)] - 1);
    return isPackedNecklace(rotate(u, chosen + past, m), m);
  };
}
