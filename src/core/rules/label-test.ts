import type { Notation } from '../text/notation.ts';
import type { Bits } from '../words/bits.ts';

/** Records one line of working: a string, what it is called, and what follows from it. */
export type Show = (name: Notation, bits: Bits, remark: Notation) => void;

/**
 * Whether the conjugate pair 0u, 1u swaps successors. Given `show`, it also shows its working, so
 * the explanation on screen is the test that ran.
 */
export type LabelTest = (u: Bits, show?: Show) => boolean;

/** A LabelTest with no working, on a packed label. `prepareRanks` must have been called. */
export type QuickTest = (u: number) => boolean;
