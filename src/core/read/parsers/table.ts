/**
 * Rows and columns, as a spreadsheet, Markdown or a data frame writes them. A column holds a symbol,
 * a window or a whole sequence in each row.
 *
 *     step,bit,note
 *     0,1,"first mark"
 */

import { InputError, quote } from '../../text/input-error.ts';
import { counted, formatCount } from '../../text/notation.ts';
import { counts, type Candidate, type Parser } from '../candidate.ts';
import { DOTS } from '../gaps.ts';
import { blanked, lineFinder, type Span } from '../passage.ts';
import { refusal, type ReadingFormat } from '../reading.ts';
import { findTable, isContinuation, type TableColumn, type Table } from '../table/columns.ts';
import { forEachRow, type TableRow } from '../table/rows.ts';
import { TextBuilder } from '../text-builder.ts';
import { candidateOf } from '../text-candidate.ts';
import { MISSING_VALUE } from '../tokens.ts';
import { parseCodeAndProse } from './code-and-prose.ts';

const NO_SYMBOL = new RegExp(`^(${MISSING_VALUE.source})?$|[^-+\\w.\\xa1-\\uffff]`, 'i');

/**
 * Collects one column's cells into a text. Each cell stays on its original line, so messages give the
 * right line number.
 */
class ColumnText extends TextBuilder {
  fault?: string;
  private line = 1;

  constructor(readonly column: TableColumn) {
    super();
  }

  addRow({ cells, line }: TableRow): void {
    const { index, holds } = this.column;
    const cell = cells[index] ?? DOTS.exec(cells[0])?.[0] ?? '';
    if (holds === 'notes' && !/\w{8}/.test(cell)) return;
    if (holds === 'symbols' && NO_SYMBOL.test(cell))
      this.fault ??= `Line ${formatCount(line)} has ${cell ? quote(cell) : 'nothing'} in column ${index + 1}, where a symbol should be. Put the right one there.`;
    const gap = '\n'.repeat(line - this.line) + (isContinuation(cells) ? ' ' : '');
    this.add(gap + cell.replaceAll('\n', ' '));
    this.line = line;
  }
}

/** Adds the rows to `columns`, and returns the offset at which the data ends. Totals and remarks may follow it. */
function readRows(text: string, table: Table, columns: ColumnText[]): number {
  let end = table.start;
  const waiting: TableRow[] = [];
  forEachRow(text, table.delimiter, (row) => {
    if (row.end <= table.start || row.cells.every((cell, i) => cell === table.heading[i])) return;
    waiting.push(row);
    if (!table.isDataRow(row.cells)) return;
    for (const each of waiting.splice(0)) for (const column of columns) column.addRow(each);
    end = row.end;
  });
  return end;
}

function candidatesOf(cells: ColumnText, format?: ReadingFormat): Candidate[] {
  const [text, { column, fault }] = [cells.text(), cells];
  const source = { text, linesOf: lineFinder(text), format };
  const spansOf = (pattern: RegExp): Span[] =>
    Array.from(text.matchAll(pattern), ({ 0: run, index }) => ({
      start: index,
      end: index + run.length,
    }));
  if (column.holds === 'notes')
    return spansOf(/\w{8,}/g)
      .map((span) => candidateOf(source, [span]))
      .filter(({ look }) => look === 'sequence');
  const spans = spansOf(column.holds === 'sequences' ? /.+(?:\n .+)*/g : /.[^]*|^$/g);
  const whole = candidateOf(source, spans, column.look);
  const readings = fault ? () => [refusal(() => fault)] : whole.readings;
  return [{ ...whole, readings, place: `${column.title} of a table` }];
}

export const parseTable: Parser = (text, format) => {
  const table = findTable(text);
  if (!table) return undefined;
  const [, kept] = /\bfirst_(\d+)_bits\b/.exec(table.heading.join()) ?? [];
  if (kept) {
    throw new InputError(
      `This table holds only the first ${formatCount(Number(kept))} bits of each sequence. Check the output of debruijn-lab family instead, which has them whole.`,
    );
  }
  const columns = table.columns.map((column) => new ColumnText(column));
  const held = columns.filter(({ column }) => column.holds);
  const end = readRows(text, table, held);
  const found = columns.map((cells) => (cells.column.holds ? candidatesOf(cells, format) : []));
  const below = text.slice(end).trim() && blanked(text.slice(table.start, end)) + text.slice(end);
  const outside = parseCodeAndProse(text.slice(0, table.start) + below, format)?.candidates ?? [];
  function remarks(chosen: Candidate[]): string[] {
    const others = table!.columns.filter((_, i) => !chosen.includes(found[i][0]));
    const titles = others.map(({ title }) => title).join(' and ');
    return titles
      ? [`ignoring ${others.length > 3 ? counted(others.length, 'other column') : titles}`]
      : [];
  }
  return { candidates: [...found.flat(), ...outside.filter(({ look }) => counts(look))], remarks };
};
