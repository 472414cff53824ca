import type { ReportProgress } from './protocol.ts';

/** Up to this many rows, each is reported at once, since the next may take minutes. More are all quick. */
const FEW_ROWS = 100;
const REPORT_EVERY_MS = 120;

/**
 * The body of a task for `useSurvey`. It makes a row for each item, and reports the rows so far. A row must not depend on
 * those before it, since a survey that goes on after Stop is given only the items that are left.
 */
export async function makeRows<Item, Row>(
  items: Item[],
  rowOf: (item: Item) => Row,
  report: ReportProgress<Row[]>,
): Promise<Row[]> {
  const rows: Row[] = [];
  let due = performance.now() + REPORT_EVERY_MS;
  for (const item of items) {
    if (rows.length > 0 && (items.length <= FEW_ROWS || performance.now() > due)) {
      await report(rows);
      due = performance.now() + REPORT_EVERY_MS;
    }
    rows.push(rowOf(item));
  }
  return rows;
}
