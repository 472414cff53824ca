import type { ReactNode } from 'react';
import type { ValueTable } from '../../core/text/latex-table.ts';
import { plainText } from '../../core/text/notation.ts';
import { Maths } from './Maths.tsx';

interface Props {
  table: ValueTable;
  /** Shown in place of a row's first cell. */
  headOf?: (row: number) => ReactNode;
}

/** A table of numbers, from the same data as its saved file. */
export function DataTable({ table: { title, columns, rows }, headOf }: Props): ReactNode {
  return (
    <table className="data values" aria-label={plainText(title)}>
      <thead>
        <tr>
          {columns.map((column, i) => (
            <th key={i} className={i > 0 ? 'number' : undefined}>
              <Maths>{column}</Maths>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([head, ...cells], row) => (
          <tr key={row}>
            <th scope="row">{headOf?.(row) ?? <Maths>{head}</Maths>}</th>
            {cells.map((cell, i) => (
              <td key={i} className="number">
                {cell}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
