import type { ReactNode } from 'react';
import { plainText } from '../../core/text/notation.ts';
import type { Point } from '../../layout/geometry.ts';
import { Maths } from '../notation/Maths.tsx';
import './chart.css';
import { describePlot, plotMarks, scalesOf, type Plot, type Scale } from './plot.ts';
import { SvgMarks } from './SvgMarks.tsx';
import { usePane } from './use-pane.ts';

interface Props {
  plot: Plot;
  /** Called on a click, with the plot's scales for converting the point to data values. */
  onPick?: (at: Point, x: Scale, y: Scale) => void;
}

export function Chart({ plot, onPick }: Props): ReactNode {
  const { title, across, note } = plot;
  const { ref, size, pointOf } = usePane();
  return (
    <figure className="chart">
      <figcaption>
        <b>
          <Maths>{title}</Maths>
        </b>{' '}
        <span className="muted">
          by {across}
          {note && `, ${note}`}
        </span>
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
            aria-label={plainText(describePlot(plot))}
          >
            <SvgMarks marks={plotMarks(plot, size)} />
          </svg>
        )}
      </div>
    </figure>
  );
}
