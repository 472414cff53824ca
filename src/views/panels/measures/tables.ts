import { MEASURES, SHOWN_MEASURES } from '../../../core/measures/catalogue.ts';
import type { ValueTable } from '../../../core/text/latex-table.ts';
import { formatValue } from '../../../core/text/notation.ts';
import { ORDERS, valueAt, type SurveySeries } from './across-plots.ts';
import { nameOf, shortNameOf, type Series } from './series.ts';

/** A row for each rule. */
export const rulesTable = (all: Series[]): ValueTable => ({
  title: `Measures at n = ${all[0].settings.n}`,
  columns: ['Rule', ...SHOWN_MEASURES.map((name) => MEASURES[name].title)],
  rows: all.map((series) => [
    nameOf(series),
    ...SHOWN_MEASURES.map((name) => formatValue(series.measures[name])),
  ]),
});

/** The values behind the plots, with a row for each n. One rule needs one table, and several need one for each measure. */
export function acrossTables(all: SurveySeries[]): ValueTable[] {
  const orders = ORDERS.filter((n) =>
    all.some(({ outcomes }) => outcomes.some(({ settings }) => settings.n === n)),
  );
  const rowsOf = (valuesAt: (n: number) => (number | undefined)[]): string[][] =>
    orders.map((n) => [String(n), ...valuesAt(n).map(formatValue)]);
  if (all.length === 1)
    return [
      {
        title: `Measures of ${nameOf(all[0])}`,
        columns: ['n', ...SHOWN_MEASURES.map((name) => MEASURES[name].title)],
        rows: rowsOf((n) => SHOWN_MEASURES.map((name) => valueAt(all[0], name, n))),
      },
    ];
  return SHOWN_MEASURES.map((name) => ({
    title: MEASURES[name].title,
    columns: ['n', ...all.map(shortNameOf)],
    rows: rowsOf((n) => all.map((series) => valueAt(series, name, n))),
  }));
}
