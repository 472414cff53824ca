import { describeProgress } from '../core/export/progress.ts';
import type { Chunks } from './output.ts';

const FIRST_REPORT_MS = 500;
const REPORT_EVERY_MS = 200;
const CLEAR_LINE = '\r\x1b[K';

/** Passes the chunks on, keeping one line on the terminal up to date if they take a while. */
export function* withProgress(chunks: Chunks, total: number): Chunks {
  const started = performance.now();
  let due = FIRST_REPORT_MS;
  let done = 0;
  try {
    for (const chunk of chunks) {
      yield chunk;
      done += chunk.length;
      const elapsed = performance.now() - started;
      if (elapsed < due) continue;
      process.stderr.write(CLEAR_LINE + describeProgress(done, total, elapsed / 1000));
      due = elapsed + REPORT_EVERY_MS;
    }
  } finally {
    if (due > FIRST_REPORT_MS) process.stderr.write(CLEAR_LINE);
  }
}
