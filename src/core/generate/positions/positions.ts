import type { Bits } from '../../words/bits.ts';

/** Told what share of the period a pass has covered. If it throws, the pass stops and keeps its work. */
export type OnProgress = (share: number) => void;

/** Positions count from 0 at the least window, which in a whole period is the n zeros. */
export interface Positions {
  /** Where look-ups need a pass: makes the rest of it, after which they are all quick. */
  finishPass?(onProgress?: OnProgress): void;
  positionOf(state: Bits, onProgress?: OnProgress): bigint;
  stateAt(position: bigint, onProgress?: OnProgress): Bits;
}
