import { range } from 'd3';
import { useMemo, useRef, type CSSProperties, type ReactNode } from 'react';
import type { Alphabet } from '../../../core/text/alphabet.ts';
import { charactersOf } from '../../../core/text/characters.ts';
import { formatCount } from '../../../core/text/notation.ts';
import { useRem } from '../../ui/use-rem.ts';
import { useRows } from '../../ui/use-rows.ts';
import { useSize } from '../../ui/use-size.ts';
import { coloursOf } from './colours.ts';

interface Props {
  /** One period, once it has been made. The n − 1 symbols that wrap round are shown after it. */
  symbols?: Uint8Array;
  n: number;
  period: number;
  alphabet: Alphabet;
  isLinear: boolean;
  found?: { position: number; length: number };
  onPick: (position: number) => void;
}

/** In rem. */
const ROW_HEIGHT = 2.25;
const NUMBERS_WIDTH = 3.75;

const LONGEST_SHOWN = 14;
/** Caps the grid's height, since Firefox cannot lay out an element taller than 17 million pixels. */
const MOST_ROWS = 350_000;

/** How many cells fit in a row. From 10 up, this is a multiple of 5, so that positions are easy to count. */
function columnsFor(room: number, { symbols }: Alphabet): number {
  const longest = Math.max(...symbols.map((symbol) => [...charactersOf(symbol)].length));
  const fitting = Math.floor(room / Math.max(1.9, 0.9 + 0.52 * Math.min(LONGEST_SHOWN, longest)));
  return fitting >= 10 ? fitting - (fitting % 5) : Math.max(1, fitting);
}

/** The symbols in a virtualized grid: only the visible rows are rendered. */
export function SymbolGrid({
  symbols,
  n,
  period,
  alphabet,
  isLinear,
  found,
  onPick,
}: Props): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const room = useSize(scroller).width / useRem() - NUMBERS_WIDTH;
  const colours = useMemo(() => coloursOf(alphabet.symbols), [alphabet]);
  const fitting = useMemo(() => columnsFor(room, alphabet), [room, alphabet]);
  const columns = Math.max(fitting, Math.ceil(period / MOST_ROWS));
  const { rows, length: height } = useRows(scroller, {
    count: Math.ceil((period + n - 1) / columns),
    size: ROW_HEIGHT,
    reveal: found ? Math.floor(found.position / columns) : -1,
    following: 1,
  });

  const cells = symbols ? period + n - 1 : 0;

  function renderCell(place: number): ReactNode {
    const symbol = symbols![place % period];
    const offset = found ? place - found.position : -1;
    // A window of n symbols always fits, thanks to the n − 1 extra cells. A longer one may wrap to the start.
    const isFound =
      found &&
      (offset >= 0
        ? offset < found.length
        : found.position + found.length > cells && offset + period < found.length);
    const classes = [isFound && 'found', place >= period && !isLinear && 'wrapped'];
    return (
      <span
        key={place}
        className={classes.filter(Boolean).join(' ')}
        style={{ '--symbol': colours[symbol] } as CSSProperties}
        title={`${alphabet.symbols[symbol]}, at position ${formatCount(place % period)}`}
        onClick={() => onPick(place % period)}
      >
        {alphabet.symbols[symbol]}
      </span>
    );
  }

  return (
    <div ref={scroller} className="symbol-grid" role="group" aria-label="The sequence" tabIndex={0}>
      <div style={{ height, '--columns': columns } as CSSProperties}>
        {rows.map(({ index, start, size }) => (
          <p
            key={index}
            style={{ top: start, height: size }}
            data-first={formatCount(index * columns)}
          >
            {range(index * columns, Math.min(cells, (index + 1) * columns)).map(renderCell)}
          </p>
        ))}
      </div>
    </div>
  );
}
