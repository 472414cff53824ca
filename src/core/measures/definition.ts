import type { Notation } from '../text/notation.ts';

/** One number that is computed from a binary de Bruijn sequence. */
export interface MeasureDefinition {
  title: string;
  /** What it tells, in a few plain words. */
  meaning: string;
  /** Its heading in a CSV file. */
  column: string;
  /** How much its column matters, from 1 (always shown) to 4 (the first that a narrow table leaves out). */
  priority: 1 | 2 | 3 | 4;
  isLowerBetter?: boolean;
  /** Computes the measure. Returns NaN if the period is too long. */
  of(period: Uint8Array): number;
  /** The known bounds on the measure for sequences of this order, in words. */
  bounds(n: number): Notation;
  /** The lower and upper bounds as numbers, for a plot. */
  least(n: number): number | undefined;
  most?: (n: number) => number;
  /** Set if plots should show another number, which tells the rules apart better. It must be at least 1. */
  plotted?: { title: Notation; of(value: number, n: number): number };
  /** A value as the checker reports it. */
  describe(value: number, n: number): string;
}
