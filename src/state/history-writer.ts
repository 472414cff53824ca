/** The part of the browser that the writer needs. */
export interface HistoryAccess {
  /** Writes the hash, and says whether the browser took it. It may throw instead. */
  write(hash: string, isNewEntry: boolean): boolean;
}

export interface HistoryWriter {
  write(hash: string, isNewEntry: boolean): void;
  /** Forgets what has not been written yet. */
  cancel(): void;
}

// Browsers refuse frequent writes; the strictest, older Safari, allows 100 in 30 s.
const BURST = 20;
const MS_PER_WRITE = 400;

/** Writes at once while that is allowed, and otherwise the latest hash as soon as it is. */
export function createHistoryWriter(access: HistoryAccess): HistoryWriter {
  let waiting: { hash: string; isNewEntry: boolean } | undefined;
  let allowance = BURST;
  let refill: ReturnType<typeof setTimeout> | undefined;

  function flush(): void {
    if (waiting && allowance > 0) {
      allowance--;
      try {
        if (access.write(waiting.hash, waiting.isNewEntry)) waiting = undefined;
      } catch {
        // It stays waiting, and is tried again.
      }
    }
    if (allowance === BURST) return;
    refill ??= setTimeout(() => {
      refill = undefined;
      allowance++;
      flush();
    }, MS_PER_WRITE);
  }

  return {
    write(hash, isNewEntry) {
      waiting = { hash, isNewEntry: isNewEntry || waiting?.isNewEntry === true };
      flush();
    },
    cancel: () => void (waiting = undefined),
  };
}
