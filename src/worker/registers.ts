/** The tasks of the register's dialog. */

import { cyclesRow, type CyclesRow } from '../core/registers/cycle-lengths.ts';
import type { MissingRow } from '../core/registers/register.ts';
import { findRegister } from '../core/registers/spellings/find-register.ts';
import type { ReportProgress } from './protocol.ts';
import { makeRows } from './rows.ts';

export { findShortRegisters } from '../core/registers/short-registers.ts';

type Rows = (CyclesRow | MissingRow)[];

/** The cycles at each n, with no count of trees. This is quick. */
export function tabulateOrders({ text, orders }: { text: string; orders: number[] }): Rows {
  const register = findRegister(text);
  return orders.map((n) => cyclesRow(register, n, false));
}

/** The same rows with their counts of trees, for each n in `items`. */
export function countTreesAcross(
  { text, items }: { text: string; items: number[] },
  report: ReportProgress<Rows>,
): Promise<Rows> {
  const register = findRegister(text);
  return makeRows(items, (n) => cyclesRow(register, n), report);
}
