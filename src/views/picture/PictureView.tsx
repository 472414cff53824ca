import { Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import { useRef, type MouseEvent, type ReactNode } from 'react';
import { viewportOf } from '../../layout/camera.ts';
import type { Point } from '../../layout/geometry.ts';
import { showJoin } from '../../state/playback.ts';
import { clearSelection, selectCycle, selectState } from '../../state/selection.ts';
import { IconButton } from '../shared/IconButton.tsx';
import { useRem } from '../shared/use-rem.ts';
import { useSize } from '../shared/use-size.ts';
import { CanvasMarks } from './CanvasMarks.tsx';
import { LegendList } from './LegendList.tsx';
import './picture.css';
import type { Picture, Target } from './picture.ts';
import { SvgMarks } from './SvgMarks.tsx';
import { useCamera } from './use-camera.ts';
import { useFrame } from './use-frame.ts';
import { useGestures } from './use-gestures.ts';

const ZOOM_STEP = 1.8;

function choose(target: Target | undefined): void {
  if (!target) clearSelection();
  else if ('join' in target) showJoin(target.join);
  else if ('state' in target) selectState(target.state);
  else selectCycle(target.cycle);
}

/** Shows a picture at the current frame, with zoom, pan, fit and picking. */
export function PictureView({ picture }: { picture: Picture }): ReactNode {
  const surface = useRef<HTMLDivElement>(null);
  // Marks are measured as if a rem were 16 pixels, so that they grow with the rest of the page.
  const magnification = useRem() / 16;
  const pixels = useSize(surface);
  const size = { width: pixels.width / magnification, height: pixels.height / magnification };
  const shrink = ({ x, y }: Point): Point => ({ x: x / magnification, y: y / magnification });

  const frame = useFrame();
  const { camera, isFitted, move, zoomBy, flyTo } = useCamera(picture, size);
  useGestures(
    surface,
    ({ from, to, factor }) => move({ from: shrink(from), to: shrink(to), factor }),
    !isFitted,
  );
  const view = viewportOf(picture, camera, size);
  const marks = size.width > 0 ? picture.draw(view, frame) : [];

  function targetOf(event: MouseEvent): Target | undefined {
    const { left, top } = event.currentTarget.getBoundingClientRect();
    return picture.pick(view, shrink({ x: event.clientX - left, y: event.clientY - top }));
  }

  return (
    <>
      <div
        ref={surface}
        className="surface of-result"
        role="img"
        aria-label={picture.description}
        data-fitted={isFitted}
        onClick={(event) => choose(targetOf(event))}
        onMouseMove={(event) => {
          if (event.buttons === 0)
            event.currentTarget.style.cursor = targetOf(event) ? 'pointer' : '';
        }}
      >
        {picture.dense ? (
          <CanvasMarks marks={marks} size={size} density={devicePixelRatio * magnification} />
        ) : (
          <svg viewBox={`0 0 ${size.width} ${size.height}`}>
            <SvgMarks marks={marks} />
          </svg>
        )}
      </div>
      <div className="picture-foot">
        <LegendList items={picture.legend} />
        <div className="camera-buttons">
          <IconButton icon={ZoomOut} label="Zoom out" quiet onClick={() => zoomBy(1 / ZOOM_STEP)} />
          <IconButton icon={ZoomIn} label="Zoom in" quiet onClick={() => zoomBy(ZOOM_STEP)} />
          <IconButton icon={Maximize} label="Fit" quiet onClick={() => flyTo()} />
        </div>
      </div>
    </>
  );
}
