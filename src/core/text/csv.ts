import type { Bits } from '../words/bits.ts';

/** Excel reads a CSV file as UTF-8 only if it starts with this. */
export const BYTE_ORDER_MARK = '\ufeff';

/** Quoted as RFC 4180 has it. Some spreadsheets also split at a semicolon, and would run a formula after it. */
export function csvCell(value: string | number): string {
  const text = String(value);
  return /[",\n]|;[-+=@]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function toCsv(rows: (string | number)[][]): string {
  return rows.map((row) => `${row.map(csvCell).join(',')}\n`).join('');
}

/** A spreadsheet takes 00010 for the number 10, but leaves 0b00010 as it is. */
export function asText(bits: Bits): string {
  return `0b${bits}`;
}

/**
 * Puts an apostrophe before text such as `=A1` or `-x`, which a spreadsheet would run as a formula.
 * `-1` and `+` are not formulas, and stay as they are.
 */
export function withoutFormula(text: string): string {
  return /^[-+=@]./s.test(text) && !/^[-+]\d+(\.\d+)?$/.test(text) ? `'${text}` : text;
}

/** The text of a CSV file. The mark is added only where Excel needs it, since some programs read it as part of the first heading. */
export const withByteOrderMark = (csv: string): string =>
  /\P{ASCII}/u.test(csv) ? BYTE_ORDER_MARK + csv : csv;
