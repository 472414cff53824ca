import { isatty } from 'node:tty';
import { MEASURE_NAMES, MEASURES } from '../core/measures/catalogue.ts';
import { DEFAULT_ORDERS, parseOrders, parseSurvey } from '../core/survey/orders.ts';
import { summarise } from '../core/survey/summary.ts';
import { EVERYTHING, tryRule, type SurveyRow, type Trial } from '../core/survey/trial.ts';
import { plainText } from '../core/text/notation.ts';
import { printLine } from './output.ts';
import { statusLine } from './progress.ts';
import type { BinaryOptions } from './settings.ts';

export type SurveyOptions = BinaryOptions & { orders?: string; json?: boolean };

type Column = [heading: string, cell: (row: SurveyRow) => string | number | undefined];

const COLUMNS: Column[] = [
  ['n', (row) => row.n],
  ['swaps', (row) => row.swaps],
  ['cycles_left', (row) => row.cyclesLeft],
  ['tree', (row) => (row.isTree ? 'yes' : 'no')],
  ...MEASURE_NAMES.map((name): Column => [MEASURES[name].column, (row) => row[name]]),
  ['class', (row) => row.classes?.join() || undefined],
];

/** The rows as aligned columns. No cell is empty or holds a space, so that awk can split the lines. */
function tableOf(rows: SurveyRow[]): string {
  const columns = COLUMNS.map(([heading, cell]) => {
    const cells = [heading, ...rows.map((row) => String(cell(row) ?? '-'))];
    return cells.map((text) => text.padStart(Math.max(...cells.map(({ length }) => length))));
  });
  return columns[0].map((_, line) => columns.map((cells) => cells[line]).join('  ')).join('\n');
}

export async function survey(options: SurveyOptions): Promise<void> {
  const orders = options.orders === undefined ? DEFAULT_ORDERS : parseOrders(options.orders);
  const line = isatty(2) ? statusLine() : undefined;
  const trials: Trial[] = [];
  try {
    for (const settings of parseSurvey(options, orders)) {
      line?.show(() => `Trying n = ${settings.n}, on the way to ${orders.to}`);
      trials.push(tryRule(settings, EVERYTHING));
    }
  } finally {
    line?.clear();
  }
  const rows = trials.map(({ row }) => row);
  if (rows.some(({ cyclesLeft }) => cyclesLeft > 1)) process.exitCode = 1;
  await printLine(options.json ? JSON.stringify({ rows }, null, 2) : tableOf(rows));
  if (!options.json) console.error(plainText(summarise(trials)));
}
