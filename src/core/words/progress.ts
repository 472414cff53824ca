/**
 * How far a long loop has got. Such a loop lies deep under many callers, as a formula's check does under every
 * generator, so it reports here and not through a callback that each of them would have to pass on.
 */

/** Gets the share that is done, from 0 to 1, and 1 when the loop ends in any way. It is called often. */
export type Watcher = (share: number) => void;

/** Work that ends sooner shows no progress. */
export const QUIET_MS = 600;

let watcher: Watcher | undefined;

/** Returns the watcher that this one replaces. */
export function watchProgress(next: Watcher | undefined): Watcher | undefined {
  const before = watcher;
  watcher = next;
  return before;
}

export function reportShare(share: number): void {
  watcher?.(share);
}

/** Runs `work` as part `index` of `count` equal parts. What its own loops report is scaled to fit that part. */
export function asPart<Value>(index: number, count: number, work: () => Value): Value {
  const whole = watcher;
  watcher = whole && ((share) => whole((index + share) / count));
  try {
    reportShare(0);
    return work();
  } finally {
    reportShare(1);
    watcher = whole;
  }
}
