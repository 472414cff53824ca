import type { MissingRow } from '../core/registers/register.ts';

export type Column<Row> = [heading: string, cell: (row: Row) => string | number | undefined];

/**
 * A row for each n, in aligned columns. No cell is empty or holds a space, so that awk can split the lines. Where the
 * register does not exist, the row has only dashes.
 */
export function tableOf<Row extends { n: number }>(
  columns: Column<Row>[],
  rows: (Row | MissingRow)[],
): string {
  const texts = [
    ['n', ...rows.map(({ n }) => String(n))],
    ...columns.map(([heading, cell]) => [
      heading,
      ...rows.map((row) => String(('missing' in row ? undefined : cell(row)) ?? '-')),
    ]),
  ].map((cells) =>
    cells.map((text) => text.padStart(Math.max(...cells.map(({ length }) => length)))),
  );
  return texts[0].map((_, line) => texts.map((cells) => cells[line]).join('  ')).join('\n');
}

/** Says on standard error why each row of dashes is empty. */
export function explainMissing(rows: ({ n: number } | MissingRow)[]): void {
  for (const row of rows) if ('missing' in row) console.error(row.missing);
}
