/**
 * What `generate --alphabet --format table` writes: a window in brackets on each row.
 *
 *     position,window,window_text
 *     0,"red,red","[red,red]"
 */

import { charactersOf } from '../../text/characters.ts';
import { InputError, quote } from '../../text/input-error.ts';
import { formatCount } from '../../text/notation.ts';
import { wholeInput, type Parser } from '../candidate.ts';
import { itemReading } from '../notations/symbols.ts';
import { forEachRow } from '../table/rows.ts';

/**
 * Matches the heading `window_text` and captures the delimiter beside it. A window in brackets, or a
 * quoted list, must follow soon after.
 */
const START =
  /(?:([,;\t])[ "]*window.?text\b|\b(?:window.?text[ "]*|position,window)([,;\t]))[^[]{1,9999}(?:\[|,"[^",\n]+,)/i;

/** The heading that `generate --participants` writes. */
const TRIAL_ORDERS = /^\W*participant\W+trial_1\W/;

const follows = (before: string[], window: string[]): boolean =>
  before.length === window.length &&
  before.every((symbol, i) => i === 0 || symbol === window[i - 1]);

function symbolsOfRows(text: string, delimiter: string): string[] {
  const rows: { line: number; window: string }[] = [];
  let column = -1;
  forEachRow(text, delimiter, ({ line, cells }) => {
    // If the `window_text` cell is empty, use the `window` cell before it, which has the same list
    // without brackets.
    const [, window] =
      /^\[(.*)\]$/.exec(cells[column] ?? '') ?? /^(.+,.+)$/.exec(cells[column - 1] ?? '') ?? [];
    if (window) rows.push({ line, window });
    if (column < 0)
      column = cells.findIndex(
        (cell, i) => /^window.?text$/i.test(cell) || (!cell && cells[i - 1] === 'window'),
      );
  });
  if (rows.length === 0) return [];
  const isList = rows[0].window.includes(',');
  const split = (window: string): string[] =>
    isList ? window.split(',') : [...charactersOf(window)];
  const first = split(rows[0].window);
  let before = first;
  const symbols = rows.map(({ line, window }, i) => {
    const own = split(window);
    if (i > 0 && !follows(before, own))
      throw new InputError(
        `Line ${formatCount(line)} has ${quote(window)}, which cannot follow the window above it. Each must overlap the last in all but one symbol.`,
      );
    return (before = own)[0];
  });
  // A table that does not lead back to its start is the linear form.
  return follows(before, first) ? symbols : [...symbols, ...before.slice(1)];
}

export const parseSymbolTable: Parser = (text) => {
  if (TRIAL_ORDERS.test(text.slice(0, 40)))
    throw new InputError(
      'This table has a trial order in each row. Check one row at a time, without the participant’s number.',
    );
  const start = START.exec(text.slice(0, 20_000));
  const symbols = start ? symbolsOfRows(text, start[1] ?? start[2]) : [];
  if (symbols.length === 0) return undefined;
  return { candidates: [wholeInput(() => [itemReading(() => symbols, 'a table of windows in ')])] };
};
