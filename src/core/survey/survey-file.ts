import { MEASURE_NAMES, MEASURES } from '../measures/catalogue.ts';
import { findRule } from '../rules/catalogue.ts';
import { describeParameter } from '../rules/parameters/parameter.ts';
import { feedbackOf, type Settings } from '../settings/settings.ts';
import { toCsv, withoutFormula } from '../text/csv.ts';
import type { SurveyRow } from './trial.ts';

/**
 * One line of the CSV. `series` is `current`, or for a pinned rule `pinned`, `pinned2` and so on. If a formula failed,
 * `row` is missing and its cells are left blank.
 */
interface SurveyLine {
  series: string;
  settings: Settings;
  row?: SurveyRow;
}

type Column = [heading: string, cell: (line: SurveyLine) => string | number | boolean | undefined];

const COLUMNS: Column[] = [
  ['n', ({ settings }) => settings.n],
  ['series', ({ series }) => series],
  ['rule', ({ settings }) => settings.rule],
  [
    'parameter',
    ({ settings: { n, rule, k } }) => describeParameter(findRule(rule).parameter, k, n),
  ],
  ['register', ({ settings }) => feedbackOf(settings).id],
  ['swaps', ({ row }) => row?.swaps],
  ['cycles_left', ({ row }) => row?.cyclesLeft],
  ['is_tree', ({ row }) => row?.isTree],
  ...MEASURE_NAMES.map((name): Column => [MEASURES[name].column, ({ row }) => row?.[name]]),
  ['formula', ({ settings }) => settings.formula && withoutFormula(settings.formula)],
];

export function surveyCsv(lines: SurveyLine[]): string {
  return toCsv([
    COLUMNS.map(([heading]) => heading),
    ...lines.map((line) => COLUMNS.map(([, cell]) => String(cell(line) ?? ''))),
  ]);
}
