import { extent, least } from 'd3';
import type { ReactNode } from 'react';
import type { FamilyRow } from '../../../core/family/row.ts';
import { sameSettings, type Settings } from '../../../core/settings/settings.ts';
import { distance, type Point } from '../../../layout/geometry.ts';
import { loadSettings } from '../../../state/actions/settings.ts';
import { Chart } from '../../drawing/Chart.tsx';
import type { Plot, Scale } from '../../drawing/plot.ts';
import { batch, circle, traceCircle } from '../../drawing/shapes.ts';
import { isNumberedByK, MEASURE_COLUMNS } from './columns.ts';

interface Props {
  rows: FamilyRow[];
  /** How many rows there will be. */
  total: number;
  current: Settings;
}

/** Each measure across the family. A click loads the nearest member. */
export function FamilyPlots({ rows, total, current }: Props): ReactNode {
  const own = rows.findIndex((row) => sameSettings(row.settings, current));
  const isByK = rows.some(isNumberedByK);
  const places = rows.map((row, i) => (isByK ? Number(row.settings.k) : i + 1));
  const [first, last] = isByK ? [places[0], places.at(-1)!] : [1, total];

  return (
    <div className="charts">
      {MEASURE_COLUMNS.map(({ key, title }) => {
        const values = rows.map((row) => row[key]);
        const [low = 0, high = 0] = extent(values);
        const dot = (i: number, x: Scale, y: Scale): Point => ({
          x: x(places[i]),
          y: y(values[i]),
        });
        const plot: Plot = {
          id: key,
          title,
          across: isByK ? 'k' : 'member',
          xDomain: [first - 0.5, last + 0.5],
          yDomain: [low - 1, high + 1],
          draw: (x, y) => [
            ...batch(
              [...values.keys()].filter((i) => !Number.isNaN(values[i])),
              { fill: 'muted', opacity: 0.7 },
              (pen, i) => traceCircle(pen, dot(i, x, y), total > 100 ? 1.5 : 3),
            ),
            ...(own < 0 || Number.isNaN(values[own])
              ? []
              : [circle(dot(own, x, y), 6, { stroke: 'ink', width: 2 })]),
          ],
        };
        function load(at: Point, x: Scale, y: Scale): void {
          const nearest = least(values.keys(), (i) => distance(dot(i, x, y), at));
          if (nearest !== undefined) loadSettings(rows[nearest].settings);
        }
        return <Chart key={key} plot={plot} onPick={load} />;
      })}
    </div>
  );
}
