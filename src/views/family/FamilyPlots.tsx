import { extent, least } from 'd3';
import type { MouseEvent, ReactNode } from 'react';
import type { FamilyRow } from '../../core/family/row.ts';
import { sameSettings, type Settings } from '../../core/settings.ts';
import { changeSettings } from '../../state/settings.ts';
import { Chart, type Scale } from '../chart/Chart.tsx';
import { MEASURE_COLUMNS } from './columns.ts';

interface Props {
  rows: FamilyRow[];
  /** How many rows there will be. */
  total: number;
  current: Settings;
}

/** Each measure across the family. A click loads the nearest member. */
export function FamilyPlots({ rows, total, current }: Props): ReactNode {
  const own = rows.findIndex((row) => sameSettings(row.settings, current));

  function dots(values: number[], x: Scale, y: Scale): ReactNode {
    function load(event: MouseEvent<SVGGraphicsElement>): void {
      const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(
        event.currentTarget.getScreenCTM()?.inverse(),
      );
      const nearest = least(values.keys(), (i) => Math.hypot(x(i + 1) - at.x, y(values[i]) - at.y));
      if (nearest !== undefined) changeSettings(rows[nearest].settings);
    }
    return (
      <g className="members" onClick={load}>
        <rect width="100%" height="100%" />
        <path
          d={values.map((value, i) => `M${x(i + 1).toFixed(1)} ${y(value).toFixed(1)}h0`).join('')}
          strokeWidth={total > 100 ? 3 : 6}
        />
        {own >= 0 && <circle cx={x(own + 1)} cy={y(values[own])} r={6} />}
      </g>
    );
  }

  return (
    <div className="charts">
      {MEASURE_COLUMNS.map(({ key, title }) => {
        const values = rows.map((row) => row[key]);
        const [low = 0, high = 0] = extent(values);
        return (
          <Chart
            key={key}
            title={title}
            across="member"
            xDomain={[0.5, total + 0.5]}
            yDomain={[low - 1, high + 1]}
          >
            {(x, y) => dots(values, x, y)}
          </Chart>
        );
      })}
    </div>
  );
}
