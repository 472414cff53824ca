import { useMemo, useRef, useState, type ReactNode } from 'react';
import type { FamilyRow } from '../../../core/family/row.ts';
import { describeRule } from '../../../core/settings/describe.ts';
import { sameSettings, type Settings } from '../../../core/settings/settings.ts';
import { formatCount, unicodeText } from '../../../core/text/notation.ts';
import { loadSettings } from '../../../state/actions/settings.ts';
import { Maths } from '../../notation/Maths.tsx';
import { SortableHead, sortedPlaces, UNSORTED, type Column } from '../../ui/SortableHead.tsx';
import { useRows } from '../../ui/use-rows.ts';
import { isNumberedByK, MEASURE_COLUMNS } from './columns.ts';

const COLUMNS: Column<FamilyRow>[] = [
  { title: 'Member', sortKey: (_, place) => place },
  ...MEASURE_COLUMNS.map(({ key, title }) => ({
    title,
    isNumber: true,
    sortKey: (row: FamilyRow) => row[key],
  })),
  { title: 'Sequence', sortKey: (row) => row.bits },
  { title: 'Same as', sortKey: (row) => -row.sameAs.length },
];

const BITS_SHOWN = 64;

function Cells({ row, place }: { row: FamilyRow; place: number }): ReactNode {
  return (
    <>
      <th scope="row">
        {/* The click bubbles up to the row's handler. The button is there for keyboard users. */}
        <button className="quiet" title={unicodeText(describeRule(row.settings))}>
          {isNumberedByK(row) ? (
            <span>k = {String(row.settings.k)}</span>
          ) : (
            <>
              <span className="muted ordinal">{place + 1}</span>{' '}
              <Maths>{describeRule(row.settings)}</Maths>
            </>
          )}
        </button>
      </th>
      {MEASURE_COLUMNS.map(({ key }) => (
        <td key={key} className="number">
          {Number.isNaN(row[key]) ? '–' : formatCount(row[key])}
        </td>
      ))}
      <td className="bits">
        {row.bits.slice(0, BITS_SHOWN)}
        {row.bits.length > BITS_SHOWN && '…'}
      </td>
      <td className="muted" title={unicodeText(row.sameAs.map(describeRule).join('; '))}>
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
  const [sort, setSort] = useState(UNSORTED);
  const order = useMemo(() => sortedPlaces(rows, COLUMNS, sort), [rows, sort]);
  const scroller = useRef<HTMLDivElement>(null);
  // The heading takes the room of one row.
  const { rows: slots, length } = useRows(scroller, { count: rows.length + 1, size: 1.75 });
  const shown = slots.filter(({ index }) => index < rows.length);
  const [first, last] = [shown.at(0), shown.at(-1)];

  return (
    <div ref={scroller} className="family-table members">
      <table
        className="data"
        aria-rowcount={rows.length + 1}
        style={{ marginBottom: last ? length - last.start - 2 * last.size : 0 }}
      >
        <SortableHead columns={COLUMNS} sort={sort} onSort={setSort} />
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
                onClick={() => loadSettings(row.settings)}
              >
                <Cells row={row} place={order[index]} />
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
