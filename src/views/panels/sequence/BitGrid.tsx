import { range } from 'd3';
import { memo, useRef, type CSSProperties, type MouseEvent, type ReactNode } from 'react';
import { formatCount } from '../../../core/text/notation.ts';
import { useRem } from '../../ui/use-rem.ts';
import { useRows } from '../../ui/use-rows.ts';
import { useSize } from '../../ui/use-size.ts';

export interface BitCell {
  bit: number | string;
  classes: (string | false)[];
  /** Whether this bit comes from a different cycle than the previous bit. */
  startsRun: boolean;
  /** The name of the bit's cycle. Called only for sequences of up to NAMED_LENGTH bits. */
  name?: () => string;
}

interface Props {
  length: number;
  cellAt: (position: number) => BitCell;
  /** A position to keep scrolled into view. */
  reveal?: number;
  fadesIn?: boolean;
  onPick: (position: number) => void;
}

const NARROWEST_BIT_REM = 0.58;
const NAMED_BIT_REM = 0.68;
/** Up to this many bits, each run of bits from one cycle carries the cycle's name. */
const NAMED_LENGTH = 64;

interface Cell {
  bit: number | string;
  className: string;
  name?: string;
}

const sameCell = (a: Cell, b: Cell): boolean =>
  a.bit === b.bit && a.className === b.className && a.name === b.name;

/** One row's cells. Memoized, since a step of playback changes few rows. */
const Cells = memo(
  function Cells({ first, cells }: { first: number; cells: Cell[] }): ReactNode {
    return cells.map(({ bit, className, name }, i) => (
      <span key={i} className={className} data-position={first + i} data-name={name}>
        {bit}
      </span>
    ));
  },
  (a, b) =>
    a.first === b.first &&
    a.cells.length === b.cells.length &&
    a.cells.every((cell, i) => sameCell(cell, b.cells[i])),
);

/** The bits in a virtualized grid: only the visible rows are rendered. `length` must be a power of two. */
export function BitGrid({ length, cellAt, reveal, fadesIn, onPick }: Props): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const widthRem = useSize(scroller).width / useRem();
  const isNamed = length <= NAMED_LENGTH;
  const fitting = Math.max(
    8,
    isNamed ? widthRem / NAMED_BIT_REM : widthRem / NARROWEST_BIT_REM - 7,
  );
  const columns = Math.min(length, 2 ** Math.floor(Math.log2(fitting)));
  const { rows, length: height } = useRows(scroller, {
    count: length / columns,
    size: isNamed ? 2.375 : 1.1875,
    reveal: reveal === undefined ? -1 : Math.floor(reveal / columns),
  });

  function cellsFrom(first: number): Cell[] {
    return range(first, first + columns).map((position) => {
      const { bit, classes, startsRun, name } = cellAt(position);
      const isFirst = startsRun || position === first;
      const className = [...classes, isFirst && 'run-start'].filter(Boolean).join(' ');
      // Narrow cells have room for a name only over a run of two or more.
      const hasRoom = widthRem / columns >= 0.85 || !cellAt((position + 1) % length).startsRun;
      return { bit, className, name: isNamed && isFirst && hasRoom ? name?.() : undefined };
    });
  }

  function onClick({ target }: MouseEvent): void {
    const { position } = (target as HTMLElement).dataset;
    if (position !== undefined) onPick(Number(position));
  }

  return (
    <div
      ref={scroller}
      className={`bit-grid bits of-result ${isNamed ? 'named' : 'numbered'}${fadesIn ? ' fades-in' : ''}`}
      role="group"
      aria-label="Bits"
      tabIndex={0}
      onClick={onClick}
    >
      <div style={{ height, '--columns': columns } as CSSProperties}>
        {rows.map(({ index, start, size }) => (
          <p
            key={index}
            style={{ top: start, height: size }}
            data-first={formatCount(index * columns)}
          >
            <Cells first={index * columns} cells={cellsFrom(index * columns)} />
          </p>
        ))}
      </div>
    </div>
  );
}
