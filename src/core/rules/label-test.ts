import type { Notation } from '../text/notation.ts';
import type { Bits } from '../words/bits.ts';

/** Records one line of a test's explanation: a name, the bits that it stands for, and a remark about them. */
export type Show = (name: Notation, bits: Bits, remark: Notation) => void;

/**
 * Whether the conjugate pair 0u, 1u swaps successors. If `show` is given, the test also reports each of its steps,
 * so the explanation on screen comes from the code that ran.
 */
export type LabelTest = (u: Bits, show?: Show) => boolean;

/** A LabelTest on a packed label, with no explanation. `prepareRanks` must have been called. */
export type QuickTest = (u: number) => boolean;
