import type { ReactNode } from 'react';
import { counted } from '../../core/text/notation.ts';
import { clamp } from '../../layout/geometry.ts';

/** A ring with a dot for each state. */
export function RingIcon({ beads }: { beads: number }): ReactNode {
  const size = counted(beads, 'state');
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
