import type { ReactNode } from 'react';
import { MEASURES, SHOWN_MEASURES } from '../../../core/measures/catalogue.ts';
import { formatCount } from '../../../core/text/notation.ts';
import { Maths } from '../../notation/Maths.tsx';
import { SearchButton } from './SearchButton.tsx';
import { titleOf, type Series } from './series.ts';

/** The measures of each tree, against the known bounds. */
export function MeasureTable({ all }: { all: Series[] }): ReactNode {
  const [current] = all;
  const { n } = current.settings;
  return (
    <table className="data measure-table">
      <thead>
        <tr>
          <th>Measure</th>
          <td className="action" />
          {all.map((series) => (
            <th key={series.role} className={`number ${series.role}`}>
              <span className="key" /> <Maths>{titleOf(series)}</Maths>
            </th>
          ))}
          <th className="bounds">Any de Bruijn sequence</th>
        </tr>
      </thead>
      <tbody>
        {SHOWN_MEASURES.map((key) => (
          <tr key={key}>
            <th scope="row">
              {MEASURES[key].title}{' '}
              <span className="muted small meaning">{MEASURES[key].meaning}</span>
            </th>
            <td className="action">
              <SearchButton measure={key} tree={current} />
            </td>
            {all.map(({ role, measures }) => (
              <td key={role} className={`number ${role}`}>
                {Number.isNaN(measures[key]) ? '–' : formatCount(measures[key])}
              </td>
            ))}
            <td className="muted bounds">
              <Maths>{MEASURES[key].bounds(n)}</Maths>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
