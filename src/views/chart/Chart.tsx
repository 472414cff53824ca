import { format, scaleLinear, scaleSymlog, type ScaleContinuousNumeric } from 'd3';
import { useRef, type ReactNode } from 'react';
import { useRem } from '../shared/use-rem.ts';
import { useSize } from '../shared/use-size.ts';
import './chart.css';

export type Scale = ScaleContinuousNumeric<number, number>;

interface Props {
  title: string;
  /** What the horizontal axis counts. */
  across: string;
  xDomain: [number, number];
  yDomain: [number, number];
  /** Draws the vertical axis by powers of two. */
  isLogarithmic?: boolean;
  children: (x: Scale, y: Scale) => ReactNode;
}

const MARGIN = { top: 8, right: 14, bottom: 20, left: 46 };
const tickText = (value: number): string => format(Math.abs(value) < 1e6 ? ',' : '~s')(value);

function powersOfTwo(most: number): number[] {
  const stride = Math.ceil(Math.log2(most + 1) / 4);
  return [0, ...[1, 2, 3, 4].map((i) => 2 ** (i * stride)).filter((tick) => tick <= most)];
}

/** A frame with axes, for marks that the caller draws with its scales. */
export function Chart({
  title,
  across,
  xDomain,
  yDomain,
  isLogarithmic,
  children,
}: Props): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  const magnification = useRem() / 16;
  const pixels = useSize(holder);
  const [width, height] = [pixels.width / magnification, pixels.height / magnification];
  const x = scaleLinear(xDomain, [MARGIN.left + 6, width - MARGIN.right]);
  const y = (isLogarithmic ? scaleSymlog() : scaleLinear())
    .domain(yDomain)
    .range([height - MARGIN.bottom, MARGIN.top]);
  const yTicks = isLogarithmic
    ? powersOfTwo(yDomain[1])
    : y.ticks(Math.max(2, height / 32)).filter(Number.isInteger);
  return (
    <figure className="chart">
      <figcaption>
        <b>{title}</b> <span className="muted">by {across}</span>
      </figcaption>
      <div ref={holder}>
        {width > 0 && (
          <svg viewBox={`0 0 ${width} ${height}`} role="img" aria-label={`${title} by ${across}`}>
            {yTicks.map((tick) => (
              <g key={tick} className="tick" transform={`translate(0 ${y(tick)})`}>
                <line x1={MARGIN.left} x2={width - MARGIN.right + 6} />
                <text x={MARGIN.left - 4} y={3.5} textAnchor="end">
                  {tickText(tick)}
                </text>
              </g>
            ))}
            {x
              .ticks(width / 90)
              .filter(Number.isInteger)
              .map((tick) => (
                <text key={tick} className="tick" x={x(tick)} y={height - 4} textAnchor="middle">
                  {tickText(tick)}
                </text>
              ))}
            {children(x, y)}
          </svg>
        )}
      </div>
    </figure>
  );
}
