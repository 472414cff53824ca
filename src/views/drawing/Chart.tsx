import type { ReactNode } from 'react';
import type { Point } from '../../layout/geometry.ts';
import './chart.css';
import { plotMarks, scalesOf, type Plot, type Scale } from './plot.ts';
import { SvgMarks } from './SvgMarks.tsx';
import { usePane } from './use-pane.ts';

interface Props {
  plot: Plot;
  /** Called on a click, with the plot's scales for converting the point to data values. */
  onPick?: (at: Point, x: Scale, y: Scale) => void;
}

export function Chart({ plot, onPick }: Props): ReactNode {
  const { title, across } = plot;
  const { ref, size, pointOf } = usePane();
  return (
    <figure className="chart">
      <figcaption>
        <b>{title}</b> <span className="muted">by {across}</span>
      </figcaption>
      <div
        ref={ref}
        className={onPick && 'pickable'}
        onClick={(event) => onPick?.(pointOf(event), ...scalesOf(plot, size))}
      >
        {size.width > 0 && (
          <svg
            viewBox={`0 0 ${size.width} ${size.height}`}
            role="img"
            aria-label={`${title} by ${across}`}
          >
            <SvgMarks marks={plotMarks(plot, size)} />
          </svg>
        )}
      </div>
    </figure>
  );
}
