import { isatty } from 'node:tty';
import { watchProgress } from '../core/words/progress.ts';
import { endAsInterrupted, isInterrupted } from './interrupt.ts';
import { printLine } from './output.ts';
import { statusLine } from './progress.ts';

interface Table<Item, Row> {
  items: Item[];
  rowOf: (item: Item) => Row;
  /** The rows as a table. */
  format: (rows: Row[]) => string;
  /** Prints `{ rows }` in place of the table. */
  json?: boolean;
  /** More fields for the JSON, which stand before `rows`. */
  summarise?: (rows: Row[]) => object;
}

/**
 * Makes a row for each n and prints them. After a fault or Ctrl+C it prints the rows that it has, and does not return.
 * They are printed together, since a column is as wide as its widest cell and JSON must be closed. Until then, a terminal
 * shows them as they come.
 */
export async function printRows<Item extends { n: number }, Row>({
  items,
  rowOf,
  format,
  json,
  summarise,
}: Table<Item, Row>): Promise<Row[]> {
  const rows: Row[] = [];
  const status = isatty(2) ? statusLine() : undefined;

  function showStatus(share?: number): void {
    status?.show(() => {
      const percent = share === undefined ? '' : ` (${Math.floor(100 * share)}%)`;
      const doing = `Trying n = ${items[rows.length].n}${percent}, on the way to ${items.at(-1)!.n}. Ctrl+C keeps the rows so far.`;
      return rows.length > 0 ? `${format(rows)}\n${doing}` : doing;
    });
  }

  function makeRows(): void {
    for (const item of items) {
      showStatus();
      rows.push(rowOf(item));
    }
  }

  const watcher = watchProgress(status && showStatus);
  let wasInterrupted = false;
  try {
    wasInterrupted = isInterrupted(makeRows);
  } finally {
    watchProgress(watcher);
    status?.clear();
    const printing =
      rows.length > 0 &&
      printLine(json ? JSON.stringify({ ...summarise?.(rows), rows }, null, 2) : format(rows));
    await Promise.resolve(printing).finally(() => wasInterrupted && endAsInterrupted());
  }
  return rows;
}
