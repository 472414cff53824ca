import type { ReactNode } from 'react';
import './order-buttons.css';

/** What was found at one n. `kind` sets the colour, and `words` say the same as `mark`. */
export interface OrderLook {
  kind: 'good' | 'bad' | 'waiting' | 'missing';
  mark?: ReactNode;
  words: string;
}

export const NOT_TRIED: OrderLook = { kind: 'waiting', words: 'not tried yet' };

interface Props {
  label: string;
  orders: number[];
  current: number;
  lookAt: (n: number) => OrderLook;
  onChoose: (n: number) => void;
}

/** A button for each n, which shows what was found there. */
export function OrderButtons({ label, orders, current, lookAt, onChoose }: Props): ReactNode {
  return (
    <div className="order-row" role="group" aria-label={label}>
      {orders.map((n) => {
        const { kind, mark, words } = lookAt(n);
        return (
          <button
            key={n}
            className={kind}
            aria-label={`n = ${n}: ${words}`}
            title={`n = ${n}: ${words}`}
            aria-current={n === current}
            aria-disabled={kind === 'missing' || undefined}
            // The row moves when a message above it goes, so it may get the second half of a double click there.
            onClick={({ detail }) => kind === 'missing' || detail > 1 || onChoose(n)}
          >
            <span>{n}</span>
            <b>{mark}</b>
          </button>
        );
      })}
    </div>
  );
}
