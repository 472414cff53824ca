/** The tasks of the register's dialog. */

import { MAX_ADJACENCY_CYCLES } from '../core/limits.ts';
import { cyclesRow, type CyclesRow } from '../core/registers/cycle-lengths.ts';
import type { MissingRow } from '../core/registers/register.ts';
import { findRegister } from '../core/registers/spellings/find-register.ts';
import type { ReportProgress } from './protocol.ts';

export { findShortRegisters } from '../core/registers/short-registers.ts';

type Rows = (CyclesRow | MissingRow)[];

/** Reports every row's cycles first, which is quick, and then adds the counts of trees one by one. */
export async function tabulateOrders(
  { text, orders }: { text: string; orders: number[] },
  report: ReportProgress<Rows>,
): Promise<Rows> {
  const register = findRegister(text);
  const rows = orders.map((n) => cyclesRow(register, n, false));
  for (const [i, row] of rows.entries()) {
    if ('missing' in row || row.cycles > MAX_ADJACENCY_CYCLES) continue;
    await report(rows);
    rows[i] = cyclesRow(register, row.n);
  }
  return rows;
}
