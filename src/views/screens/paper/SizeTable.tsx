import type { ReactNode } from 'react';
import { SETS_COUNT } from '../../../core/family/known-counts.ts';
import { formatCount } from '../../../core/text/notation.ts';
import { Maths } from '../../notation/Maths.tsx';
import { useRowsOf } from './Statement.tsx';

const COLUMNS = 5;

/** The evidence on Section 5's bound, at every second n up to the largest tried. */
export function SizeTable(): ReactNode {
  const columns = useRowsOf('Section 5')
    .filter(({ n }) => n % 2 === 0)
    .slice(-COLUMNS)
    .map(({ n, distinct = 0 }) => ({ n, distinct, bound: Number(SETS_COUNT.at(n)) }));
  const line = (name: string, cell: (column: (typeof columns)[number]) => string): ReactNode => (
    <tr>
      <th scope="row">
        <Maths>{name}</Maths>
      </th>
      {columns.map((column) => (
        <td key={column.n} className="number">
          {cell(column)}
        </td>
      ))}
    </tr>
  );
  return (
    <table className="data" aria-label="The number of sequences at each n">
      <tbody>
        {line('n', ({ n }) => String(n))}
        {line('Found', ({ distinct }) => formatCount(distinct))}
        {line('2^{n−3}', ({ bound }) => formatCount(bound))}
        {line('Ratio', ({ distinct, bound }) => (distinct / bound).toFixed(1))}
      </tbody>
    </table>
  );
}
