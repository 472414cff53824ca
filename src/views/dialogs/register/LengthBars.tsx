import { max, scaleLog, scaleSqrt } from 'd3';
import type { ReactNode } from 'react';
import type { CyclesRow } from '../../../core/registers/cycle-lengths.ts';
import { formatCount } from '../../../core/text/notation.ts';

/** As a percentage of the cell's height. A single cycle stays visible beside thousands. */
const LEAST_HEIGHT = 18;

/** "2 of length 1, 6 of length 5". */
export const describeLengths = ({ lengths }: CyclesRow): string =>
  Object.entries(lengths)
    .map(([length, count]) => `${formatCount(count)} of length ${formatCount(Number(length))}`)
    .join(', ');

/** A histogram of one n's cycle lengths. All rows share a log scale, from 1 to `longest`. */
export function LengthBars({ row, longest }: { row: CyclesRow; longest: number }): ReactNode {
  const x = scaleLog([1, Math.max(2, longest)], [0, 100]);
  const height = scaleSqrt([0, max(Object.values(row.lengths))!], [0, 100]);
  const description = describeLengths(row);
  return (
    <svg className="length-bars" role="img" aria-label={description}>
      <title>{description}</title>
      {Object.entries(row.lengths).map(([length, count]) => {
        const [at, top] = [x(Number(length)), 100 - Math.max(LEAST_HEIGHT, height(count))];
        return <line key={length} x1={`${at}%`} x2={`${at}%`} y1="100%" y2={`${top}%`} />;
      })}
    </svg>
  );
}
