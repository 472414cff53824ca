import { useId, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { clamp } from '../../layout/geometry.ts';
import { useRows } from './use-rows.ts';

interface Props {
  label: string;
  count: number;
  /** The chosen row, or −1. */
  chosen: number;
  /** The row to keep scrolled into view. It defaults to the chosen row. */
  reveal?: number;
  rowRem?: number;
  onPick: (index: number) => void;
  classOf?: (index: number) => string;
  children: (index: number) => ReactNode;
}

const MOVES: Record<string, number> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
};

/** A virtualized listbox: only the visible rows are rendered. The whole list is one tab stop. */
export function PickList(props: Props): ReactNode {
  const { count, chosen, reveal = chosen, rowRem = 1.625, onPick } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const id = useId();
  const { rows, length } = useRows(scroller, { count, size: rowRem, reveal });

  function onKeyDown(event: KeyboardEvent): void {
    if (!(event.key in MOVES)) return;
    event.preventDefault();
    onPick(clamp(chosen + MOVES[event.key], 0, count - 1));
  }

  return (
    <div
      ref={scroller}
      className="pick-list"
      role="listbox"
      tabIndex={0}
      aria-label={props.label}
      aria-activedescendant={rows.some(({ index }) => index === chosen) ? id : undefined}
      onKeyDown={onKeyDown}
    >
      <div style={{ height: length }}>
        {rows.map(({ index, start, size }, slot) => (
          <div
            // Keyed by slot, so that fast scrolling reuses rows rather than rebuilding them.
            key={slot}
            id={index === chosen ? id : undefined}
            className={props.classOf?.(index)}
            style={{ top: start, height: size }}
            role="option"
            aria-selected={index === chosen}
            aria-posinset={index + 1}
            aria-setsize={count}
            onClick={() => onPick(index)}
          >
            {props.children(index)}
          </div>
        ))}
      </div>
    </div>
  );
}
