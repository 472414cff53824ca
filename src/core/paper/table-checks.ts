/** Tables 1 and 2: the printed rows against the theorems, and the number of distinct rows against the text. */

import { findRule } from '../rules/catalogue.ts';
import { ownRange, wrapInto } from '../rules/parameters/parameter.ts';
import { PAPER_ROWS, type PaperRow } from '../settings/paper-rows.ts';
import type { Notation } from '../text/notation.ts';
import type { Bits } from '../words/bits.ts';
import { shiftPeriod } from '../words/counting.ts';
import { fails, holds, type Check } from './finding.ts';
import { periodOfRule } from './period.ts';
import type { Subject } from './subject.ts';

/** What Examples 2 and 3 both say: the count, and which entries of the upper part repeat one of the lower. */
const STATED_DISTINCT = 16;
const STATED_REPEATS = [1, 2, 3, 8];

const rowsOf = (table: number): PaperRow[] => PAPER_ROWS.filter((row) => row.table === table);
const definitionOf = (row: PaperRow): ReturnType<typeof findRule> => findRule(row.settings.rule);
const hasSet = (row: PaperRow): boolean => definitionOf(row).parameter.form === 'set';
const nameOf = (row: PaperRow): Notation => `${definitionOf(row).symbol}, entry ${row.entry}`;

const printedIn = ({ printedBits }: PaperRow): Bits =>
  BigInt(`0x${printedBits}`)
    .toString(2)
    .padStart(4 * printedBits.length, '0');

/** What the theorem gives for the row's printed parameter, with `offset` taken off a k. */
function computedFor(subject: Subject, row: PaperRow, offset: bigint): Bits {
  const { rule, n } = row.settings;
  const { parameter } = definitionOf(row);
  const printed = parameter.parse(row.printedK, n);
  const k = hasSet(row) ? printed : wrapInto(ownRange(parameter, n), printed - offset);
  return periodOfRule(subject.rule(rule, n, k)).join('');
}

/** Looks for the amount by which the table's k is ahead of the theorem's. */
export const checkRows =
  (table: number): Check =>
  (subject, n) => {
    const rows = rowsOf(table);
    const fitsWith = (offset: bigint) => (row: PaperRow) =>
      computedFor(subject, row, offset) === printedIn(row);
    const offsets = Array.from({ length: Number(shiftPeriod(n)) }, (_, i) => BigInt(i));
    const offset = offsets.find((each) => rows.every(fitsWith(each)));
    if (offset === undefined) return fails('no numbering of k gives all the printed rows.');
    if (offset === 0n) return holds(`all ${rows.length} rows are as printed.`);
    const fitting = rows.filter(fitsWith(0n)).length;
    const row = rows.find((each) => !hasSet(each) && Number(each.printedK) > offset)!;
    const k = BigInt(row.printedK);
    return {
      verdict: 'differs',
      says: `${fitting} of the ${rows.length} rows fit as printed. All fit when ${offset} is taken off each printed k, modulo ${offsets.length}.`,
      exhibits: [
        [`Printed, k = ${k}`, printedIn(row)],
        [`Theorem, k = ${k - offset}`, computedFor(subject, row, offset)],
        [`Theorem, k = ${k}`, computedFor(subject, row, 0n)],
      ],
    };
  };

/** The lower part has every k, so how it numbers them does not change the count. */
export const checkDistinctRows =
  (table: number): Check =>
  (subject) => {
    const rows = rowsOf(table);
    const computed = new Set(rows.map((row) => computedFor(subject, row, 0n)));
    const printed = new Set(rows.map(printedIn));
    const says = `the ${rows.length} rows hold ${printed.size} distinct sequences, and the two rules give ${computed.size}.`;
    if (computed.size !== printed.size) return fails(says);
    if (computed.size === STATED_DISTINCT) return holds(says);
    const exhibits = rows
      .filter((row) => hasSet(row) && !STATED_REPEATS.includes(row.entry))
      .map((row) => rows.filter((other) => other.printedBits === row.printedBits))
      .flatMap((alike) => (alike.length > 1 ? alike : []))
      .map((row): [Notation, Bits] => [nameOf(row), printedIn(row)]);
    return { verdict: 'differs', says, exhibits };
  };
