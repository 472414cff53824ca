import { parseRegister } from '../core/registers/spellings/parse-register.ts';
import {
  FAMILY_COLUMNS,
  familyRow,
  parseFamilySurvey,
  refuseIfAllFaulty,
  tryFamily,
  type FamilyOutcome,
} from '../core/survey/family-rows.ts';
import { summariseFamily } from '../core/survey/family-summary.ts';
import type { Orders } from '../core/survey/orders.ts';
import { plainText } from '../core/text/notation.ts';
import { remarkOn } from './register-remark.ts';
import { printRows } from './rows.ts';
import type { BinaryOptions } from './settings.ts';
import { explainMissing, tableOf } from './table.ts';

export async function surveyFamily(
  options: BinaryOptions & { json?: boolean },
  orders: Orders,
): Promise<void> {
  // The table has a column that the JSON rows lack, so it is made from these.
  const outcomes: FamilyOutcome[] = [];
  await printRows({
    items: parseFamilySurvey(options, orders),
    rowOf(each) {
      const outcome = tryFamily(each);
      outcomes.push(outcome);
      return familyRow(outcome);
    },
    format: () => tableOf(FAMILY_COLUMNS, outcomes),
    json: options.json,
  });
  refuseIfAllFaulty(outcomes);
  const counts = outcomes.filter((outcome) => 'tried' in outcome);
  if (counts.some(({ deBruijn, tried }) => deBruijn < tried)) process.exitCode = 1;
  if (options.json) return;
  explainMissing(outcomes);
  if (options.register) remarkOn(parseRegister(options.register), counts.at(-1)!.n);
  console.error(plainText(summariseFamily(counts).join('\n')));
}
