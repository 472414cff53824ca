import {
  useImperativeHandle,
  useMemo,
  type HTMLAttributes,
  type KeyboardEvent,
  type MouseEvent,
  type PointerEvent,
  type ReactNode,
  type RefObject,
} from 'react';
import type { Viewport } from '../../layout/camera.ts';
import type { Point } from '../../layout/geometry.ts';
import { CanvasMarks } from './CanvasMarks.tsx';
import './picture.css';
import type { Picture } from './picture.ts';
import { SvgMarks } from './SvgMarks.tsx';
import { useCamera, type CameraControl, type Following } from './use-camera.ts';
import { usePane, type Pane } from './use-pane.ts';
import { useZoom } from './use-zoom.ts';

export interface SurfaceProps<When, Picked> extends HTMLAttributes<HTMLDivElement> {
  pane: Pane;
  picture: Picture<When, Picked>;
  moment: When;
  /** A second picture with the same framing. It stands beside the first, and the same camera moves both. */
  beside?: Picture<When, Picked>;
  following?: Following;
  /** Receives the camera's controls, so that buttons outside the surface can use them. */
  camera?: RefObject<CameraControl | null>;
  onPoint?: (picked: Picked | undefined) => void;
  onChoose?: (picked: Picked | undefined) => void;
  /** Elements to lay over the marks. */
  overlay?: (view: Viewport) => ReactNode;
}

export const ZOOM_STEP = 1.8;
const KEY_ZOOMS: Record<string, number> = { '+': ZOOM_STEP, '=': ZOOM_STEP, '-': 1 / ZOOM_STEP };
const KEY_DRAGS: Record<string, Point> = {
  ArrowLeft: { x: 80, y: 0 },
  ArrowRight: { x: -80, y: 0 },
  ArrowUp: { x: 0, y: 80 },
  ArrowDown: { x: 0, y: -80 },
};

type PictureSurfaceProps<When, Picked> = SurfaceProps<When, Picked> & { control: CameraControl };

/** One picture, as the camera sees it. */
function PictureSurface<When, Picked>(props: PictureSurfaceProps<When, Picked>): ReactNode {
  const { pane, picture, moment, control, onPoint, onChoose, overlay, ...rest } = props;
  const { view } = control;
  useZoom(pane, control);
  const marks = useMemo(
    () => (view.width > 0 ? picture.draw(view, moment) : []),
    [picture, view, moment],
  );

  function onKeyDown(event: KeyboardEvent<HTMLDivElement>): void {
    const { key, ctrlKey, metaKey, shiftKey } = event;
    if (ctrlKey || metaKey) return;
    if (key in KEY_ZOOMS) control.zoomBy(KEY_ZOOMS[key]);
    if (key === '0') control.flyTo();
    if (!shiftKey || !(key in KEY_DRAGS)) return rest.onKeyDown?.(event);
    event.preventDefault();
    control.move({ from: { x: 0, y: 0 }, to: KEY_DRAGS[key], factor: 1 });
  }

  const pick = (event: MouseEvent): Picked | undefined =>
    picture.pick?.(view, pane.pointOf(event), moment);

  function point(event: PointerEvent<HTMLElement>): void {
    if (!onChoose || (event.type === 'pointermove' && event.buttons !== 0)) return;
    const picked = pick(event);
    event.currentTarget.style.cursor = picked === undefined ? '' : 'pointer';
    onPoint?.(picked);
  }

  return (
    <div
      role="img"
      aria-label={picture.description}
      {...rest}
      ref={pane.ref}
      className={`surface ${rest.className ?? ''}`}
      tabIndex={0}
      data-fitted={control.isFitted}
      onClick={(event) => onChoose?.(pick(event))}
      onPointerMove={point}
      onPointerDown={point}
      // A touch fires pointerleave as soon as the finger lifts, so only a mouse clears the highlight.
      onPointerLeave={({ pointerType }) => pointerType === 'mouse' && onPoint?.(undefined)}
      onKeyDown={onKeyDown}
    >
      {picture.isDense ? (
        <CanvasMarks marks={marks} {...pane.size} magnification={pane.magnification} />
      ) : (
        <svg viewBox={`0 0 ${view.width} ${view.height}`} aria-hidden>
          <SvgMarks marks={marks} />
        </svg>
      )}
      {view.width > 0 && overlay?.(view)}
    </div>
  );
}

function SecondSurface<When, Picked>(props: PictureSurfaceProps<When, Picked>): ReactNode {
  return <PictureSurface {...props} pane={usePane()} />;
}

/** Shows a picture, with zoom, pan and picking. */
export function Surface<When, Picked>(props: SurfaceProps<When, Picked>): ReactNode {
  const { beside, following, camera, ...rest } = props;
  const control = useCamera(rest.picture, rest.pane.size, following);
  useImperativeHandle(camera, () => control);
  if (!beside) return <PictureSurface {...rest} control={control} />;
  return (
    <div className="surface-pair">
      <PictureSurface {...rest} control={control} />
      <SecondSurface {...rest} picture={beside} control={control} />
    </div>
  );
}
