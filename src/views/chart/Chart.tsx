import { useRef, type ReactNode } from 'react';
import type { Point } from '../../layout/geometry.ts';
import { SvgMarks } from '../picture/SvgMarks.tsx';
import { usePane } from '../shared/use-pane.ts';
import './chart.css';
import { plotMarks, scalesOf, type Plot, type Scale } from './plot.ts';

interface Props {
  plot: Plot;
  /** Hears of a click, with the scales that say what lies there. */
  onPick?: (at: Point, x: Scale, y: Scale) => void;
}

export function Chart({ plot, onPick }: Props): ReactNode {
  const { title, across } = plot;
  const holder = useRef<HTMLDivElement>(null);
  const { size, pointOf } = usePane(holder);
  return (
    <figure className="chart">
      <figcaption>
        <b>{title}</b> <span className="muted">by {across}</span>
      </figcaption>
      <div
        ref={holder}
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
