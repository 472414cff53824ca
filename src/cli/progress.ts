import { isatty } from 'node:tty';
import { describePass, describeProgress } from '../core/export/progress.ts';
import type { OnProgress } from '../core/generate/positions/positions.ts';
import { QUIET_MS, watchProgress } from '../core/words/progress.ts';
import type { Chunks } from './output.ts';

const REPORT_EVERY_MS = 200;
const CLEAR_LINE = '\r\x1b[K';
const CLEAR_LINE_ABOVE = '\x1b[A\x1b[K';

/** The lines that fit the terminal. One that wrapped or scrolled away could not be erased. */
function fitted(text: string): string[] {
  const { columns, rows } = process.stderr;
  return text
    .split('\n')
    .slice(rows > 1 ? 1 - rows : 0)
    .map((line) => (columns > 1 ? line.slice(0, columns - 1) : line));
}

interface StatusLine {
  show(text: (seconds: number) => string): void;
  clear(): void;
}

/** A line on the terminal, or several, which appears only if the work takes a while. */
export function statusLine(): StatusLine {
  const started = performance.now();
  let due = QUIET_MS;
  let height = 0;
  const erasure = (): string => CLEAR_LINE + CLEAR_LINE_ABOVE.repeat(Math.max(0, height - 1));
  return {
    show(text) {
      const elapsed = performance.now() - started;
      if (elapsed < due) return;
      const lines = fitted(text(elapsed / 1000));
      process.stderr.write(erasure() + lines.join('\n'));
      height = lines.length;
      due = elapsed + REPORT_EVERY_MS;
    },
    clear() {
      if (height > 0) process.stderr.write(erasure());
      height = 0;
    },
  };
}

/** From now on, if standard error is a terminal, shows how far each long loop has got, after the words `doing`. */
export function showShares(doing: string): void {
  if (!isatty(2)) return;
  let line: StatusLine | undefined;
  watchProgress((share) => {
    line ??= statusLine();
    if (share < 1) return line.show(() => `${doing}: ${Math.floor(100 * share)}%`);
    line.clear();
    line = undefined;
  });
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
