import type { ReactNode } from 'react';
import { counted, formatCount } from '../../../core/text/notation.ts';
import { clamp } from '../../../layout/geometry.ts';

const MOST_DOTS = 18;

/** A ring with a dot for each state, or their number where dots would run together. */
export function RingIcon({ beads }: { beads: number }): ReactNode {
  const size = counted(beads, 'state');
  if (beads > MOST_DOTS)
    return (
      <span className="ring-size muted" title={size}>
        {formatCount(beads)}
      </span>
    );
  return (
    <svg className="ring-icon" viewBox="-10 -10 20 20" role="img" aria-label={size}>
      <title>{size}</title>
      <circle r={7.5} strokeWidth={0.6} />
      <circle
        r={7.5}
        pathLength={beads}
        strokeDasharray="0.001 0.999"
        strokeWidth={clamp(34 / beads, 1.6, 4)}
        transform="rotate(-90)"
      />
    </svg>
  );
}
