/** Comma-separated values, quoted as RFC 4180 has it. */
export function toCsv(rows: (string | number)[][]): string {
  const cell = (value: string | number): string =>
    /[",\n]/.test(String(value)) ? `"${String(value).replaceAll('"', '""')}"` : String(value);
  return rows.map((row) => `${row.map(cell).join(',')}\n`).join('');
}
