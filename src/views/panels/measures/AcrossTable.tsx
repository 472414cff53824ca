import type { ReactNode } from 'react';
import { MEASURES, SHOWN_MEASURES } from '../../../core/measures/catalogue.ts';
import { formatCount } from '../../../core/text/notation.ts';
import { ORDERS, valueAt, type SurveySeries } from './across-plots.ts';
import { ROLES } from './series.ts';

/** The values behind the plots, with a row for each n. */
export function AcrossTable({ all }: { all: SurveySeries[] }): ReactNode {
  const columns = SHOWN_MEASURES.flatMap((name) => all.map((series) => ({ name, series })));
  return (
    <table className="data across-table">
      <thead>
        <tr>
          <th>n</th>
          {columns.map(({ name, series: { role } }) => (
            <th key={name + role} className="number">
              {ROLES[role].prefix + MEASURES[name].title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {ORDERS.map((n) => (
          <tr key={n}>
            <th scope="row">{n}</th>
            {columns.map(({ name, series }) => {
              const value = valueAt(series, name, n);
              return (
                <td key={name + series.role} className="number">
                  {value === undefined ? '–' : formatCount(value)}
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
