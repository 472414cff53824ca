import { ascending } from 'd3';
import { ArrowDown, ArrowUp } from 'lucide-react';
import { useMemo, useRef, useState, type ReactNode } from 'react';
import type { FamilyRow } from '../../core/family/row.ts';
import { formatCount } from '../../core/notation.ts';
import { describeRule, sameSettings, type Settings } from '../../core/settings.ts';
import { changeSettings } from '../../state/settings.ts';
import { Maths } from '../shared/Maths.tsx';
import { useRows } from '../shared/use-rows.ts';
import { COLUMNS, MEASURE_COLUMNS } from './columns.ts';

const BITS_SHOWN = 64;

function Cells({ row }: { row: FamilyRow }): ReactNode {
  return (
    <>
      <th scope="row">
        {/* The click reaches the row; the button is there for the keyboard. */}
        <button className="quiet">
          <Maths>{describeRule(row.settings)}</Maths>
        </button>
      </th>
      <td className="bits">
        {row.bits.slice(0, BITS_SHOWN)}
        {row.bits.length > BITS_SHOWN && '…'}
      </td>
      {MEASURE_COLUMNS.map(({ key }) => (
        <td key={key} className="number">
          {formatCount(row[key])}
        </td>
      ))}
      <td className="muted">
        <Maths>{row.sameAs.map(describeRule).join('; ')}</Maths>
      </td>
    </>
  );
}

export function FamilyTable({
  rows,
  current,
}: {
  rows: FamilyRow[];
  current: Settings;
}): ReactNode {
  const [sort, setSort] = useState({ column: 0, sign: 1 });
  const order = useMemo(() => {
    const keys = rows.map(COLUMNS[sort.column].sortKey);
    return [...rows.keys()].sort((a, b) => sort.sign * ascending(keys[a], keys[b]));
  }, [rows, sort]);
  const scroller = useRef<HTMLDivElement>(null);
  // The heading takes the room of one row.
  const { rows: slots, length } = useRows(scroller, { count: rows.length + 1, size: 1.75 });
  const shown = slots.filter(({ index }) => index < rows.length);
  const [first, last] = [shown.at(0), shown.at(-1)];

  return (
    <div ref={scroller} className="family-table">
      <table
        className="data"
        aria-rowcount={rows.length + 1}
        style={{ marginBottom: last ? length - last.start - 2 * last.size : 0 }}
      >
        <thead>
          <tr aria-rowindex={1}>
            {COLUMNS.map(({ title, isNumber }, column) => {
              const isSorted = column === sort.column;
              return (
                <th
                  key={title}
                  className={isNumber ? 'number' : undefined}
                  aria-sort={isSorted ? (sort.sign > 0 ? 'ascending' : 'descending') : undefined}
                >
                  <button
                    className="quiet"
                    onClick={() => setSort({ column, sign: isSorted ? -sort.sign : 1 })}
                  >
                    {title}
                    {isSorted && (sort.sign > 0 ? <ArrowUp /> : <ArrowDown />)}
                  </button>
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody>
          {first && first.start > 0 && <tr aria-hidden style={{ height: first.start }} />}
          {shown.map(({ index, size }) => {
            const row = rows[order[index]];
            return (
              <tr
                key={order[index]}
                style={{ height: size }}
                aria-rowindex={index + 2}
                aria-current={sameSettings(row.settings, current)}
                onClick={() => changeSettings(row.settings)}
              >
                <Cells row={row} />
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
