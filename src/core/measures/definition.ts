import type { Notation } from '../text/notation.ts';

/** One number that is computed from a binary de Bruijn sequence. */
export interface MeasureDefinition {
  title: string;
  /** What it tells, in a few plain words. */
  meaning: string;
  /** Its heading in a CSV file. */
  column: string;
  isLowerBetter?: boolean;
  /** NaN if the period is too long for it. */
  of(period: Uint8Array): number;
  /** What is known of it for every sequence of this order. */
  bounds(n: number): Notation;
  /** The same as numbers, for a plot. */
  least(n: number): number | undefined;
  most?: (n: number) => number;
  /** A value as the checker reports it. */
  describe(value: number, n: number): string;
}
