import type { Exchange } from './exchange.ts';

/**
 * What the search minimises in place of the measure itself. A measure is a maximum, which few exchanges change. A
 * cost also counts the values near the maximum, so it can tell a good exchange from a bad one.
 */
export interface Cost {
  /** How many exchanges a step estimates, before it tries the most promising. */
  readonly candidates: number;
  /** The share by which a step may typically raise the cost, when the search is at its hottest. */
  readonly temperature: number;
  /** `value` is the current tour's measure, and `current` is its cost. */
  readonly value: number;
  readonly current: number;
  /** A quick estimate, lower for a better exchange. Infinity means that the exchange is skipped in this step. */
  estimate(exchange: Exchange, step: number): number;
  /** The exact cost if the exchange were made. */
  after(exchange: Exchange): number;
  /** Call this once the tour has made the exchange that was last passed to `after`. */
  update(exchange: Exchange): void;
}
