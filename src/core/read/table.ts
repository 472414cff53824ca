/** Finds the columns of a table in which each row holds one symbol or one window. */

import { InputError, quote } from '../text/input-error.ts';
import { counted, formatCount } from '../text/notation.ts';
import { readingsOf } from './passage-readings.ts';
import { lineFinder, type Passage } from './passage.ts';
import type { Account, Candidate, ReadingForm } from './reading.ts';
import { runsOf } from './runs.ts';
import { TextBuilder } from './text-builder.ts';
import { windowListReadings } from './window-list.ts';

const SAMPLE_LENGTH = 32_768;
const SAMPLE_ROWS = 300;
const LEAST_ROWS = 4;
const DELIMITERS = [/\t/, /;/, /\|/, /,/, /[ =]+/];
const NAMES_DATA = /bit|sym|val|seq|cond|out|state|window/i;

function cellsOf(line: string, delimiter: RegExp): string[] {
  // A delimiter within quotes is part of its cell.
  const guarded = line.includes('"')
    ? line.replace(/"[^"]*"/g, (cell) => cell.replace(/[\t;|,]/g, '.'))
    : line;
  return guarded
    .replace(/^ +/, '')
    .split(delimiter)
    .map((cell) =>
      cell
        .replace(/["']/g, '')
        .trim()
        .replace(/^([-+]?\d+)[.,]0+$/, '$1'),
    );
}

const isBit = (cell = ''): boolean => /^([-+]?[01](\.0*)?(e[-+]?0+)?|true|false)$/i.test(cell);
const isSymbol = (cell = ''): boolean => /^[-+]?[\p{L}\d]{1,28}$/u.test(cell);
const isSequence = (cell = ''): boolean => /^(0b)?[01]{8,}$/.test(cell);
const shareOf = <T>(items: T[], test: (item: T, i: number) => boolean): number =>
  items.filter(test).length / items.length;

interface Column {
  index: number;
  name?: string;
  holds: 'bits' | 'symbols' | 'windows' | 'sequences' | 'count' | 'one bit' | 'other' | 'nothing';
  /** Whether a cell could be of this column's data. */
  accepts: (cell: string | undefined) => boolean;
}

function classify(cells: string[], index: number, name?: string): Column {
  const column = (holds: Column['holds'], accepts = isSymbol): Column => ({
    index,
    name,
    holds,
    accepts,
  });
  const kinds = new Set(cells.filter(Boolean));
  const steps = cells.slice(1).map((cell, i) => parseFloat(cell) - parseFloat(cells[i]));
  if (kinds.size === 0) return column('nothing');
  const isAlphabet = kinds.size > 1 && kinds.size ** 2 <= 1.25 * cells.length;
  const isInBits =
    shareOf(cells, isBit) >= 0.75 &&
    !(
      isAlphabet &&
      kinds.size > 2 &&
      shareOf(cells, isBit) < 0.9 &&
      shareOf(cells, isSymbol) === 1 &&
      cells.length > 8
    );
  if (shareOf(steps, (step) => step === steps[steps.length >> 1] && step > 0) >= 0.6 && !isAlphabet)
    return column('count');
  if (isInBits) return column(new Set(cells.filter(isBit)).size > 1 ? 'bits' : 'one bit', isBit);
  const head = cells.join('\n');
  const [run] = runsOf(head, true);
  if (run && windowListReadings({ text: head, placeOf: () => '' }, run).length > 0 && run.width > 1)
    return column(
      'windows',
      (cell) => isSymbol(cell) && (run.kind === 'letters' || /^\d/.test(cell!)),
    );
  if (shareOf(cells, isSequence) >= 0.75) return column('sequences', isSequence);
  const isShort = (cell: string): boolean =>
    isSymbol(cell) && (cell.length <= 2 || (cell.length <= 16 && !/^\d/.test(cell)));
  return column(
    isAlphabet && shareOf(cells, isShort) >= 0.9 ? 'symbols' : 'other',
    (cell) => isSymbol(cell) && (kinds.has(cell!) || cell!.length <= 2),
  );
}

interface Table {
  delimiter: RegExp;
  columns: Column[];
  /** The lines before this one are titles and the heading. */
  firstLine: number;
}

function findTable(text: string): Table | undefined {
  const lines = text
    .slice(0, SAMPLE_LENGTH)
    .split(/\r\n?|\n/)
    .slice(0, SAMPLE_ROWS);
  const filled = lines
    .map((line, at) => ({ line, at }))
    .filter(({ line }) => /[\p{L}\d]/u.test(line));
  const delimiter = DELIMITERS.find(
    (each) =>
      shareOf(
        filled,
        ({ line }) => each.test(line.trim()) || (each.source === '\\t' && each.test(line)),
      ) >= 0.6,
  );
  if (!delimiter) return undefined;
  const rows = filled.map(({ line, at }) => ({ cells: cellsOf(line, delimiter), at }));
  // A row of data has something that the rows below it have too.
  const isData = ({ cells }: (typeof rows)[0], i: number): boolean =>
    cells.length > 1 &&
    cells.some(
      (cell, column) =>
        cell !== '' &&
        (/^\d+$/.test(cell) ||
          isBit(cell) ||
          rows.slice(i + 1, i + 40).some((row) => row.cells[column] === cell)),
    );
  const first = rows.findIndex(
    (row, i) =>
      isData(row, i) &&
      Math.abs(row.cells.length - (rows[i + 2]?.cells.length ?? 0)) <=
        (delimiter === DELIMITERS.at(-1) ? 0 : 1),
  );
  const body = rows.slice(first);
  if (first < 0 || body.filter(isData).length < LEAST_ROWS) return undefined;
  const names = rows[first - 1]?.cells ?? [];
  const width = body.map(({ cells }) => cells.length).sort((a, b) => a - b)[body.length >> 1];
  const columns = Array.from({ length: width }, (_, i) =>
    classify(
      body.map(({ cells }) => cells[i] ?? ''),
      i,
      names.length >= width &&
        names.length <= width + 1 &&
        names.some((name) => /^\p{L}/u.test(name)) &&
        !/\(\d/.test(names[0])
        ? names[i]
        : undefined,
    ),
  );
  return { delimiter, columns, firstLine: body[0].at };
}

/** The cells of a column, a line for each line of the text. A cell that cannot be data is refused. */
function readColumn(
  text: string,
  { delimiter, columns, firstLine }: Table,
  { index, accepts, holds }: Column,
): Passage {
  const counter = columns.find((column) => column.holds === 'count');
  const cells = new TextBuilder();
  let [line, pending] = [0, ''];
  for (const [, row] of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    const all = line++ < firstLine ? [] : cellsOf(row, delimiter);
    const cell = all[index];
    if (accepts(cell)) {
      if (pending) throw new InputError(pending);
      cells.add(cell);
    } else if (
      all.some((each) => /[\p{L}\d?]/u.test(each)) &&
      !columns.every(({ name }, i) => name === all[i])
    ) {
      pending ||= `Line ${formatCount(line)} has ${cell ? quote(cell) : 'nothing'} in column ${index + 1}, where ${holds === 'bits' ? 'a bit should be. Put 0 or 1 there' : `${holds} should be. Correct it`}.`;
      // Totals and remarks come last, and have no row number.
      if (counter ? /^\d+$/.test(all[counter.index] ?? '') : /^[^\p{L}\d]/u.test(cell ?? 'a'))
        throw new InputError(pending);
    }
    cells.add('\n');
  }
  const column = cells.text();
  const linesOf = lineFinder(column);
  return {
    text: column,
    placeOf: (start) => `${linesOf({ start, end: start + 1 })}, column ${index + 1}`,
  };
}

/** A column in which each cell is a sequence, unless together they are one. */
function sequenceAccounts(
  text: string,
  table: Table,
  column: Column,
  form?: ReadingForm,
): Account[] {
  const passage = readColumn(text, table, column);
  function* cells(): Generator<Candidate> {
    for (const { 0: cell, index } of passage.text.matchAll(/.+/g)) {
      const place = passage.placeOf(index);
      yield { place, readings: () => readingsOf({ text: cell, placeOf: () => place }, form) };
    }
  }
  const remarks = (): string[] => [`ignoring all but column ${column.index + 1}`];
  return [
    {
      standing: 'guess',
      candidates: [{ place: '', readings: () => readingsOf(passage, form) }],
      remarks,
    },
    { standing: 'plain', candidates: cells(), remarks },
  ];
}

/** `isPlain` is false for a grid of symbols, which is more likely one sequence in rows. */
export function tableAccounts(
  text: string,
  form?: ReadingForm,
): { accounts: Account[]; isPlain: boolean } {
  const table = findTable(text);
  const columns = table?.columns ?? [];
  const rank = ({ name = '', holds }: Column): number =>
    ['bits', 'windows', 'symbols'].indexOf(holds) - (NAMES_DATA.test(name) ? 3 : 0);
  const data = columns
    .filter(({ holds }) => ['bits', 'windows', 'symbols'].includes(holds))
    .sort((a, b) => rank(a) - rank(b));
  const whole = columns.filter(({ holds }) => holds === 'sequences');
  if (
    table &&
    whole.length > 0 &&
    whole.length < columns.length - whole.length &&
    table.delimiter !== DELIMITERS.at(-1)
  )
    return { accounts: sequenceAccounts(text, table, whole[0], form), isPlain: true };
  if (!table || data.length === 0) return { accounts: [], isPlain: false };

  const nameOf = ({ index, name }: Column): string =>
    `column ${index + 1}${name ? ` (${quote(name)})` : ''}`;
  function account(standing: Account['standing'], taken: Column[]): Account {
    const others = columns.filter(
      (column) => !taken.includes(column) && column.holds !== 'nothing',
    );
    return {
      standing,
      candidates: taken.map((column) => ({
        place: `${nameOf(column)} of a table`,
        readings: () => readingsOf(readColumn(text, table!, column), form),
      })),
      remarks: () =>
        others.length === 0
          ? []
          : [
              `ignoring ${others.length > 3 ? counted(others.length, 'other column') : others.map(nameOf).join(' and ')}`,
            ],
    };
  }

  const [best] = data;
  const rivals = data.filter(({ holds }) => holds === best.holds);
  const hasLongCells =
    /[\da-f]{8}/i.test(text.slice(0, SAMPLE_LENGTH)) &&
    best.holds !== 'windows' &&
    !columns.some(({ holds }) => holds === 'count' && best.holds === 'bits');
  const isPlain =
    !hasLongCells &&
    (best.name
      ? rivals.length <= 3
      : rivals.length === 1 && columns.some(({ holds }) => holds === 'count' || holds === 'other'));
  const isGrid = !best.name && rivals.length > 1 && !columns.some(({ holds }) => holds === 'count');
  if (isGrid || (hasLongCells && !(best.name && NAMES_DATA.test(best.name))))
    return { accounts: [], isPlain: false };
  return {
    accounts: [
      ...(rivals.length > 1 ? [account('guess', rivals)] : []),
      ...rivals
        .slice(0, 8)
        .map((column) => account(isPlain && column === best ? 'plain' : 'guess', [column])),
    ],
    isPlain,
  };
}
