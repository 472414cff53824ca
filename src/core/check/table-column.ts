/** Reads the bits out of a spreadsheet's rows, which are known by their running numbers. */
import { InputError, quote } from '../input-error.ts';

const SAMPLE_LENGTH = 8192;
const SAMPLE_ROWS = 4;

function cellsOf(line: string): string[] {
  const delimiter = [/\t/, /;/, /,/].find((each) => each.test(line)) ?? / +/;
  return line
    .replace(/^ +/, '')
    .split(delimiter)
    .map((cell) => cell.replace(/["']/g, '').trim());
}

function numberIn(cell: string | undefined): number {
  return cell ? Number(cell.replace(',', '.')) : NaN;
}

const isBit = (cell: string | undefined): boolean => numberIn(cell) === 0 || numberIn(cell) === 1;

/** The column that counts the rows, and the one with the most bits. */
function findColumns(text: string): { counter: number; bits: number } | undefined {
  const lines = text
    .slice(0, SAMPLE_LENGTH)
    .split(/[\r\n]+/)
    .slice(0, 40);
  const rows = lines
    .map(cellsOf)
    .filter((cells) => cells.length > 1 && cells.some((cell) => numberIn(cell) >= 0));
  if (rows.length < SAMPLE_ROWS) return undefined;
  const columns = [...rows[0].keys()];
  const counter = columns.find((column) =>
    rows
      .slice(0, SAMPLE_ROWS)
      .every((cells, i) => numberIn(cells[column]) === numberIn(rows[0][column]) + i),
  );
  if (counter === undefined) return undefined;
  const counts = columns.map((column) =>
    column === counter ? -1 : rows.filter((cells) => isBit(cells[column])).length,
  );
  return { counter, bits: counts.indexOf(Math.max(...counts)) };
}

/** The bits of a table and the number of their column, or undefined if the text is no table. */
export function readTable(text: string): { bits: string; column: number } | undefined {
  const columns = findColumns(text);
  if (!columns) return undefined;
  const bits: number[] = [];
  text.split(/\r\n?|\n/).forEach((line, index) => {
    const cells = cellsOf(line);
    const cell = cells[columns.bits];
    if (isBit(cell)) bits.push(numberIn(cell));
    // Headings and totals have no row number.
    else if (!Number.isNaN(numberIn(cells[columns.counter]))) {
      throw new InputError(
        `Line ${index + 1} has ${cell ? quote(cell) : 'nothing'} in column ${columns.bits + 1}, where a bit should be. Put 0 or 1 there.`,
      );
    }
  });
  return { bits: bits.join(''), column: columns.bits + 1 };
}
