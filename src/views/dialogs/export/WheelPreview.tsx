import { range } from 'd3';
import { useMemo, type KeyboardEvent, type ReactNode } from 'react';
import { drawDisc } from '../../../core/export/wheel/disc.ts';
import { sensorRadius, stepWidth } from '../../../core/export/wheel/figures.ts';
import { pointOnWheel, sectorPath } from '../../../core/export/wheel/geometry.ts';
import type { WheelSizes } from '../../../core/export/wheel/sizes.ts';
import type { Loop } from '../../../core/loops/make-loop.ts';
import { useRoundDrag } from '../../ui/use-round-drag.ts';

interface Props {
  loop: Loop;
  sizes: WheelSizes;
  position: number;
  window: string;
  /** The position may be out of range; the caller wraps it. */
  onMove: (position: number) => void;
}

/** As fractions of the disc's diameter. */
const HANDLE = { radius: 0.033, distance: 0.552 };
const REACH = 0.59;

/** The frame round the sensors, at position 0, with a handle that can be seen however fine the steps are. */
function ReadingHead({ loop: { n, bits }, sizes }: Pick<Props, 'loop' | 'sizes'>): ReactNode {
  const { diameter, track } = sizes;
  const steps = bits.length;
  const [inner, outer] = [diameter * 0.494 - track, diameter * 0.506];
  const sensor = Math.min(stepWidth(steps, sizes), track, diameter / 20) / 4;
  return (
    <>
      <path className="frame" d={sectorPath(inner, outer, { start: 0, length: n }, steps)} />
      {range(n).map((i) => {
        const { x, y } = pointOnWheel(sensorRadius(sizes), i + 0.5, steps);
        return <circle key={i} cx={x} cy={y} r={sensor} />;
      })}
      <g transform={`rotate(${(180 * n) / steps}) scale(${diameter})`}>
        <path d={`M0 -0.5L0.022 ${-HANDLE.distance + 0.02}h-0.044Z`} />
        <g transform={`translate(0 ${-HANDLE.distance}) scale(${HANDLE.radius})`}>
          <circle r={1} />
          <path
            className="arrows"
            d="M-0.35 -0.3L-0.65 0L-0.35 0.3M0.35 -0.3L0.65 0L0.35 0.3M-0.6 0H0.6"
          />
        </g>
      </g>
    </>
  );
}

/** The disc as it will be saved, as a round slider whose thumb is the reading head. */
export function WheelPreview({ loop, sizes, position, window, onMove }: Props): ReactNode {
  const steps = loop.bits.length;
  const { diameter, hole } = sizes;
  const dragging = useRoundDrag(steps, ({ place }) => onMove(Math.round(place - loop.n / 2)));

  const disc = useMemo(() => {
    const { track, centreMark, indexMark } = drawDisc(loop.bits, sizes);
    return (
      <>
        <path className="ink" d={track.join('') + indexMark} />
        <path className="outline" d={centreMark} />
      </>
    );
  }, [loop, sizes]);

  function onKeyDown(event: KeyboardEvent): void {
    const page = Math.ceil(steps / 12);
    const targets: Partial<Record<string, number>> = {
      ArrowRight: position + 1,
      ArrowUp: position + 1,
      ArrowLeft: position - 1,
      ArrowDown: position - 1,
      PageUp: position + page,
      PageDown: position - page,
      Home: 0,
      End: steps - 1,
    };
    const target = targets[event.key];
    if (target === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    onMove(target);
  }

  const viewBox = [-1, -1, 2, 2].map((part) => part * REACH * diameter).join(' ');
  return (
    <div
      className="disc"
      role="slider"
      tabIndex={0}
      aria-label="Reading head"
      aria-valuemin={0}
      aria-valuemax={steps - 1}
      aria-valuenow={position}
      aria-valuetext={`Position ${position}, window ${[...window].join(' ')}`}
      onKeyDown={onKeyDown}
      {...dragging}
    >
      <svg viewBox={viewBox} aria-hidden>
        <circle className="paper outline" r={diameter / 2} />
        <circle className="outline" r={hole / 2} />
        {disc}
      </svg>
      {/* The head has its own layer, so that dragging it does not repaint the disc's thousands of steps. */}
      <svg className="head" viewBox={viewBox} aria-hidden>
        <g transform={`rotate(${(360 * position) / steps})`}>
          <ReadingHead loop={loop} sizes={sizes} />
        </g>
      </svg>
    </div>
  );
}
