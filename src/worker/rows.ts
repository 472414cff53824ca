import type { ReportProgress } from './protocol.ts';

const REPORT_EVERY_MS = 120;

/**
 * The body of a task for `useSurvey`. It makes a row for each item, and reports the rows so far. A row must not depend on
 * those before it, since a survey that goes on after Stop is given only the items that are left.
 *
 * Each row is reported at once, since the next may take minutes. Rows that `areAlike` in cost are reported in batches,
 * since each report waits for the page to draw it.
 */
export async function makeRows<Item, Row>(
  items: Item[],
  rowOf: (item: Item) => Row,
  report: ReportProgress<Row[]>,
  { areAlike = false } = {},
): Promise<Row[]> {
  const rows: Row[] = [];
  let due = performance.now() + REPORT_EVERY_MS;
  for (const item of items) {
    if (rows.length > 0 && (!areAlike || performance.now() > due)) {
      await report(rows);
      due = performance.now() + REPORT_EVERY_MS;
    }
    rows.push(rowOf(item));
  }
  return rows;
}
