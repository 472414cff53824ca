import { isatty } from 'node:tty';
import { MEASURE_NAMES, MEASURES } from '../core/measures/catalogue.ts';
import type { MissingRow } from '../core/registers/register.ts';
import { parseRegister } from '../core/registers/spellings/parse-register.ts';
import { DEFAULT_ORDERS, parseOrders, parseSurvey } from '../core/survey/orders.ts';
import { summarise } from '../core/survey/summary.ts';
import { EVERYTHING, tryRule, type SurveyRow, type Trial } from '../core/survey/trial.ts';
import { plainText } from '../core/text/notation.ts';
import { printLine } from './output.ts';
import { statusLine } from './progress.ts';
import { remarkOn } from './register-remark.ts';
import type { BinaryOptions } from './settings.ts';
import { explainMissing, tableOf, type Column } from './table.ts';

export type SurveyOptions = BinaryOptions & { orders?: string; json?: boolean };

const COLUMNS: Column<SurveyRow>[] = [
  ['swaps', (row) => row.swaps],
  ['cycles_left', (row) => row.cyclesLeft],
  ['tree', (row) => (row.isTree ? 'yes' : 'no')],
  ...MEASURE_NAMES.map((name): Column<SurveyRow> => [MEASURES[name].column, (row) => row[name]]),
  ['class', (row) => row.classes?.join() || undefined],
];

export async function survey(options: SurveyOptions): Promise<void> {
  const orders = options.orders === undefined ? DEFAULT_ORDERS : parseOrders(options.orders);
  const all = parseSurvey(options, orders);
  const line = isatty(2) ? statusLine() : undefined;
  const trials: Trial[] = [];
  let rows: (SurveyRow | MissingRow)[];
  try {
    rows = all.map((each) => {
      if ('missing' in each) return each;
      line?.show(() => `Trying n = ${each.n}, on the way to ${orders.to}`);
      trials.push(tryRule(each, EVERYTHING));
      return trials.at(-1)!.row;
    });
  } finally {
    line?.clear();
  }
  if (trials.some(({ row }) => row.cyclesLeft > 1)) process.exitCode = 1;
  if (options.json) return printLine(JSON.stringify({ rows }, null, 2));
  await printLine(tableOf(COLUMNS, rows));
  explainMissing(rows);
  if (options.register) remarkOn(parseRegister(options.register), trials.at(-1)!.row.n);
  console.error(plainText(summarise(trials)));
}
