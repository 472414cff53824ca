import { useMemo, useRef, useState, type ReactNode } from 'react';
import type { FamilyRow } from '../../../core/family/row.ts';
import { describeRule } from '../../../core/settings/describe.ts';
import { sameSettings, type Settings } from '../../../core/settings/settings.ts';
import type { ValueTable } from '../../../core/text/latex-table.ts';
import { formatValue, unicodeText } from '../../../core/text/notation.ts';
import { loadSettings } from '../../../state/actions/settings.ts';
import { Maths } from '../../notation/Maths.tsx';
import { SortableHead, sortedPlaces, UNSORTED, type Column } from '../../ui/SortableHead.tsx';
import { useRows } from '../../ui/use-rows.ts';
import { MEASURE_COLUMNS, shortK } from './columns.ts';

const COLUMNS: Column<FamilyRow>[] = [
  { title: 'Member', className: 'name', sortKey: (_, place) => place },
  ...MEASURE_COLUMNS.map(({ key, title, priority }) => ({
    title,
    className: 'number',
    priority,
    sortKey: (row: FamilyRow) => row[key],
  })),
  { title: 'Sequence', className: 'sequence-column', priority: 3, sortKey: (row) => row.bits },
  { title: 'Same as', className: 'name', priority: 3, sortKey: (row) => -row.sameAs.length },
];

const BITS_SHOWN = 64;

/** The table as it is saved for LaTeX. The bits would not fit a page, so only the CSV has them. */
export const membersTable = (rows: FamilyRow[]): Omit<ValueTable, 'title'> => ({
  columns: ['Member', ...MEASURE_COLUMNS.map(({ title }) => title)],
  rows: rows.map((row) => [
    describeRule(row.settings),
    ...MEASURE_COLUMNS.map(({ key }) => formatValue(row[key])),
  ]),
});

function Cells({
  row,
  place,
  isByK,
}: {
  row: FamilyRow;
  place: number;
  isByK: boolean;
}): ReactNode {
  return (
    <>
      <th scope="row">
        {/* The click bubbles up to the row's handler. The button is there for keyboard users. */}
        <button className="quiet" title={unicodeText(describeRule(row.settings))}>
          {isByK ? (
            <span>k = {shortK(row.settings.k)}</span>
          ) : (
            <>
              <span className="muted ordinal">{place + 1}</span>{' '}
              <Maths>{describeRule(row.settings)}</Maths>
            </>
          )}
        </button>
      </th>
      {MEASURE_COLUMNS.map(({ key, priority }) => (
        <td key={key} className="number" data-priority={priority}>
          {formatValue(row[key])}
        </td>
      ))}
      <td className="bits sequence-column" data-priority={3}>
        {row.bits.slice(0, BITS_SHOWN)}
        {row.bits.length > BITS_SHOWN && '…'}
      </td>
      <td
        className="muted"
        data-priority={3}
        title={unicodeText(row.sameAs.map(describeRule).join('; '))}
      >
        <Maths>{row.sameAs.map(describeRule).join('; ')}</Maths>
      </td>
    </>
  );
}

interface Props {
  rows: FamilyRow[];
  current: Settings;
  /** A formula has no row for a k at which it fails, so its rows are named by k and not numbered. */
  isByK: boolean;
}

/** The table scrolls to the current member, except after a sort, which is done to see the top. */
export function FamilyTable({ rows, current, isByK }: Props): ReactNode {
  const [{ sort, from }, setSorting] = useState({
    sort: UNSORTED,
    from: undefined as Settings | undefined,
  });
  if (from && !sameSettings(from, current)) setSorting({ sort, from: undefined });
  const order = useMemo(() => sortedPlaces(rows, COLUMNS, sort), [rows, sort]);
  const reveal = from
    ? -1
    : order.findIndex((place) => sameSettings(rows[place].settings, current));
  const scroller = useRef<HTMLDivElement>(null);
  // The heading takes the room of one row.
  const { rows: slots, length } = useRows(scroller, {
    count: rows.length + 1,
    size: 1.75,
    reveal,
    following: 2,
  });
  const shown = slots.filter(({ index }) => index < rows.length);
  const [first, last] = [shown.at(0), shown.at(-1)];

  return (
    <div ref={scroller} className="family-table members">
      <table
        className="data"
        aria-rowcount={rows.length + 1}
        style={{ marginBottom: last ? length - last.start - 2 * last.size : 0 }}
      >
        <SortableHead
          columns={COLUMNS}
          sort={sort}
          onSort={(next) => {
            setSorting({ sort: next, from: current });
            scroller.current?.scrollTo(0, 0);
          }}
        />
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
                // The first click of two may move the table, and the second would then load another member.
                onClick={({ detail }) => detail > 1 || loadSettings(row.settings)}
              >
                <Cells row={row} place={order[index]} isByK={isByK} />
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
