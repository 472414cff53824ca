import { MEASURE_NAMES, MEASURES } from '../core/measures/catalogue.ts';
import type { MissingRow } from '../core/registers/register.ts';
import { parseRegister } from '../core/registers/spellings/parse-register.ts';
import { DEFAULT_ORDERS, parseOrders, parseSurvey } from '../core/survey/orders.ts';
import { findOtherRegister } from '../core/survey/other-register.ts';
import { summarise } from '../core/survey/summary.ts';
import { EVERYTHING, tryRule, type SurveyRow, type Trial } from '../core/survey/trial.ts';
import { plainText } from '../core/text/notation.ts';
import { remarkOn } from './register-remark.ts';
import { printRows } from './rows.ts';
import type { BinaryOptions } from './settings.ts';
import { surveyFamily } from './survey-family.ts';
import { explainMissing, tableOf, type Column } from './table.ts';

export type SurveyOptions = BinaryOptions & { orders?: string; json?: boolean; family?: boolean };

const COLUMNS: Column<SurveyRow>[] = [
  ['swaps', (row) => row.swaps],
  ['cycles_left', (row) => row.cyclesLeft],
  ['tree', (row) => (row.isTree ? 'yes' : 'no')],
  ...MEASURE_NAMES.map((name): Column<SurveyRow> => [MEASURES[name].column, (row) => row[name]]),
  ['class', (row) => row.classes?.join() || undefined],
];

export async function survey(options: SurveyOptions): Promise<void> {
  const orders = options.orders === undefined ? DEFAULT_ORDERS : parseOrders(options.orders);
  if (options.family || options.ks !== undefined) return surveyFamily(options, orders);
  const items = parseSurvey(options, orders);
  const trials: Trial[] = [];
  const rows = await printRows({
    items,
    rowOf(each): SurveyRow | MissingRow {
      if ('missing' in each) return each;
      const trial = tryRule(each, EVERYTHING);
      trials.push(trial);
      if (trial.row.cyclesLeft > 1) process.exitCode = 1;
      return trial.row;
    },
    format: (made) => tableOf(COLUMNS, made),
    json: options.json,
  });
  if (options.json) return;
  explainMissing(rows);
  if (options.register) remarkOn(parseRegister(options.register), trials.at(-1)!.row.n);
  console.error(plainText(summarise(trials)));
  const formulaOn = items.filter((each) => 'rule' in each).findLast(({ formula }) => formula);
  const { other } =
    formulaOn && trials.some(({ row }) => !row.isTree) ? findOtherRegister(formulaOn) : {};
  if (other) console.error(`${other.sentence} To use that, add --register ${other.id}.`);
}
