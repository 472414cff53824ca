import { isatty } from 'node:tty';
import { describePass, describeProgress } from '../core/export/progress.ts';
import type { OnProgress } from '../core/generate/positions/positions.ts';
import type { Chunks } from './output.ts';

const FIRST_REPORT_MS = 500;
const REPORT_EVERY_MS = 200;
const CLEAR_LINE = '\r\x1b[K';

/** One line on the terminal, which appears only if the work takes a while. */
export function statusLine(): { show(text: (seconds: number) => string): void; clear(): void } {
  const started = performance.now();
  let due = FIRST_REPORT_MS;
  return {
    show(text) {
      const elapsed = performance.now() - started;
      if (elapsed < due) return;
      process.stderr.write(CLEAR_LINE + text(elapsed / 1000));
      due = elapsed + REPORT_EVERY_MS;
    },
    clear() {
      if (due > FIRST_REPORT_MS) process.stderr.write(CLEAR_LINE);
    },
  };
}

/** Passes the chunks on, and shows on the status line what share of the `total` bytes is done. */
export function* withProgress(chunks: Chunks, total: number): Chunks {
  const line = statusLine();
  let done = 0;
  try {
    for (const chunk of chunks) {
      yield chunk;
      done += chunk.length;
      line.show((seconds) => describeProgress(Math.min(done, total), total, seconds));
    }
  } finally {
    line.clear();
  }
}

/** Runs a search for a position. If standard error is a terminal, shows how much of the period has been scanned. */
export function withPassProgress<Found>(search: (onProgress?: OnProgress) => Found): Found {
  if (!isatty(2)) return search();
  const line = statusLine();
  try {
    return search((share) => line.show(() => describePass(share)));
  } finally {
    line.clear();
  }
}
