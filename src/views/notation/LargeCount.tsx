import type { ReactNode } from 'react';
import { formatCount, formatLarge } from '../../core/text/notation.ts';
import { Maths } from './Maths.tsx';

const MOST_DIGITS_SHOWN = 100;

/** An exact count. A very long one is shown rounded, and can be expanded to all its digits. */
export function LargeCount({ count }: { count: bigint }): ReactNode {
  const digits = String(count).length;
  if (digits <= MOST_DIGITS_SHOWN) return formatCount(count);
  return (
    <details>
      <summary>
        <Maths>{formatLarge(count)}</Maths>; show all {formatCount(digits)} digits
      </summary>
      {formatCount(count)}
    </details>
  );
}
