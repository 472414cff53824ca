import { ascending } from 'd3';
import { ArrowDown, ArrowUp } from 'lucide-react';
import type { CSSProperties, ReactNode } from 'react';

export interface Column<Row> {
  title: string;
  /** For the style sheet, which leaves out the columns with the highest numbers when the table is narrow. */
  priority?: number;
  className?: string;
  /** The value by which this column sorts. `place` is the row's index in the unsorted list. */
  sortKey: (row: Row, place: number) => number | string;
}

interface Sort {
  column: number;
  sign: number;
}

export const UNSORTED: Sort = { column: 0, sign: 1 };

/** The rows' indices, in sorted order. */
export function sortedPlaces<Row>(
  rows: Row[],
  columns: Column<Row>[],
  { column, sign }: Sort,
): number[] {
  const keys = rows.map(columns[column].sortKey);
  return [...rows.keys()].sort((a, b) => sign * ascending(keys[a], keys[b]));
}

/** A heading may wrap, so this decides how wide its column must be. */
const longestWord = (title: string): number =>
  Math.max(...title.split(' ').map(({ length }) => length));

interface Props<Row> {
  columns: Column<Row>[];
  sort: Sort;
  onSort: (sort: Sort) => void;
}

export function SortableHead<Row>({ columns, sort, onSort }: Props<Row>): ReactNode {
  return (
    <thead>
      <tr>
        {columns.map(({ title, priority, className }, column) => {
          const isSorted = column === sort.column;
          return (
            <th
              key={title}
              className={className}
              data-priority={priority}
              style={{ '--letters': longestWord(title) } as CSSProperties}
              aria-sort={isSorted ? (sort.sign > 0 ? 'ascending' : 'descending') : undefined}
            >
              <button
                className="quiet"
                onClick={() => onSort({ column, sign: isSorted ? -sort.sign : 1 })}
              >
                {title}
                {isSorted && (sort.sign > 0 ? <ArrowUp /> : <ArrowDown />)}
              </button>
            </th>
          );
        })}
      </tr>
    </thead>
  );
}
