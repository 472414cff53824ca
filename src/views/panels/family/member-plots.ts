import { extent } from 'd3';
import type { FamilyRow } from '../../../core/family/row.ts';
import { plottedAs } from '../../../core/measures/catalogue.ts';
import type { Plot, Values } from '../../drawing/plot.ts';
import { MEASURE_COLUMNS } from './columns.ts';

/** An axis rounds larger numbers, so its ticks would all read the same. */
const LARGEST_K_ON_AXIS = 100_000n;

/** `values` has a point for each row. Its y is NaN if the row lacks the measure. */
export type MemberPlot = Plot & { values: Values };

/** Each measure across the family. `total` is how many rows there will be. */
export function memberPlots(rows: FamilyRow[], total: number, hasK: boolean): MemberPlot[] {
  const isByK = hasK && rows.length > 0 && rows.at(-1)!.settings.k < LARGEST_K_ON_AXIS;
  const places = rows.map((row, i) => (isByK ? Number(row.settings.k) : i + 1));
  const [first, last] = isByK ? [places[0], places.at(-1)!] : [1, total];
  return MEASURE_COLUMNS.map(({ key, title }) => {
    const plotted = key === 'depth' ? { title, of: (depth: number) => depth } : plottedAs(key);
    const values: Values = rows.map((row, i) => [places[i], plotted.of(row[key], row.settings.n)]);
    const dots = values.filter(([, value]) => !Number.isNaN(value));
    const [low = 0, high = 0] = extent(dots, ([, value]) => value);
    return {
      id: title.toLowerCase().replaceAll(' ', '-'),
      title: plotted.title,
      across: isByK ? 'k' : 'member',
      xDomain: [first - 0.5, last + 0.5],
      yDomain: [low - 1, high + 1],
      values,
      traces: [
        {
          name: 'members',
          paint: { stroke: 'muted', opacity: 0.7 },
          dots,
          dotRadius: total > 100 ? 1.5 : 3,
        },
      ],
    };
  });
}
