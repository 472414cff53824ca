import type { CSSProperties, ReactNode } from 'react';
import type { Bits } from '../../core/words/bits.ts';

/** The width of a bit above the track, and the heights of the track's two lanes. */
const [STEP, ROW, RETURN] = [48, 21, 49];
const [RADIUS, BEND] = [11, (RETURN - ROW) / 2];

/** A state's differences, each under the gap between its two bits, on a track that leads from the first to the last. */
export function DifferenceTrack({ differences }: { differences: Bits }): ReactNode {
  const last = differences.length * STEP;
  const width = last + STEP;
  const distances = { '--step': STEP, '--span': last - STEP, '--drop': RETURN - ROW };
  const spoken = Array.from(differences, (bit) => (bit === '1' ? 'differ' : 'same'));
  return (
    <svg
      className="difference-track"
      viewBox={`0 0 ${width} ${RETURN + RADIUS + 2}`}
      style={distances as CSSProperties}
      role="img"
      aria-label={`Neighbouring bits: ${spoken.join(', ')}`}
    >
      <rect
        x={STEP - 2 * BEND}
        y={ROW}
        width={last - STEP + 4 * BEND}
        height={2 * BEND}
        rx={BEND}
      />
      <path d={`M${width / 2 - 3} ${RETURN - 5}l6 5l-6 5`} />
      {spoken.map((_, i) => (
        <path key={i} d={`M${(i + 1) * STEP - 16} 3l16 ${ROW - 3}l16 ${3 - ROW}`} />
      ))}
      {Array.from(differences, (bit, i) => (
        <g key={i} transform={`translate(${(i + 1) * STEP} ${ROW})`}>
          <g className="difference" data-differs={bit === '1'} data-wraps={i === spoken.length - 1}>
            <circle r={RADIUS} />
            <path d={`M-5 -2.3h10M-5 2.3h10${bit === '1' ? 'M2.6 -6L-2.6 6' : ''}`} />
          </g>
        </g>
      ))}
    </svg>
  );
}
