import { MEASURE_NAMES, MEASURES } from '../measures/catalogue.ts';
import { findRule } from '../rules/catalogue.ts';
import { describeParameter } from '../rules/parameters/parameter.ts';
import { feedbackOf, writeSettings } from '../settings/settings.ts';
import { asText, toCsv } from '../text/csv.ts';
import type { FamilyRow } from './row.ts';

type CsvColumn = [heading: string, cell: (row: FamilyRow) => string | number];

function sameAs(row: FamilyRow): string {
  const others = row.sameAs.map(writeSettings);
  return others.map((other) => [other.rule, other.k ?? other.register].join(' ').trim()).join('; ');
}

export function familyCsv(rows: FamilyRow[]): string {
  const [{ bits, settings: first }] = rows;
  const sequence = bits.length === 2 ** first.n ? 'sequence' : `first_${bits.length}_bits`;
  const measures = MEASURE_NAMES.map((name): CsvColumn => [
    MEASURES[name].column,
    (row) => row[name],
  ]);
  // Existing columns must not move, since scripts may rely on them. So measures after the first two go at the end.
  const columns: CsvColumn[] = [
    ['n', ({ settings }) => settings.n],
    ['rule', ({ settings }) => settings.rule],
    ['k', ({ settings }) => writeSettings(settings).k ?? ''],
    ...measures.slice(0, 2),
    ['tree_depth', (row) => (Number.isNaN(row.depth) ? '' : row.depth)],
    ['same_as', sameAs],
    [sequence, (row) => row.bits],
    ['k_text', ({ settings: { n, rule, k } }) => describeParameter(findRule(rule).parameter, k, n)],
    [`${sequence}_text`, (row) => asText(row.bits)],
    ['register', ({ settings }) => feedbackOf(settings).id],
    ...measures.slice(2),
  ];
  return toCsv([
    columns.map(([heading]) => heading),
    ...rows.map((row) => columns.map(([, cell]) => cell(row))),
  ]);
}
