import type { Bits } from '../../words/bits.ts';

/**
 * Called with the fraction of the period that a pass has covered. If it throws, the pass stops, and can resume
 * later.
 */
export type OnProgress = (share: number) => void;

/** Positions count from 0 at the least window, which in a whole period is the n zeros. */
export interface Positions {
  /**
   * Present if look-ups need a pass through the sequence. It completes the pass, so that all later look-ups are
   * quick.
   */
  finishPass?(onProgress?: OnProgress): void;
  positionOf(state: Bits, onProgress?: OnProgress): bigint;
  stateAt(position: bigint, onProgress?: OnProgress): Bits;
}
