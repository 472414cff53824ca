import {
  useCallback,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  type KeyboardEvent,
  type MouseEvent,
  type PointerEvent,
  type ReactNode,
} from 'react';
import { loopThrough } from '../../core/edits/exchange.ts';
import { viewportOf } from '../../layout/camera.ts';
import type { Point } from '../../layout/geometry.ts';
import { showJoin } from '../../state/playback.ts';
import { clearSelection, pointAt, selectCycle } from '../../state/selection.ts';
import { exchangeWith } from '../../state/tree-edits.ts';
import { useView } from '../../state/view.ts';
import { visitState } from '../../state/walk.ts';
import { usePane } from '../shared/use-pane.ts';
import { CanvasMarks } from './CanvasMarks.tsx';
import { focusOf } from './focus.ts';
import './picture.css';
import type { Frame, Picture, Target } from './picture.ts';
import { PictureFoot, type CameraCommand } from './PictureFoot.tsx';
import { SvgMarks } from './SvgMarks.tsx';
import { useCamera } from './use-camera.ts';
import { useFrame } from './use-frame.ts';
import { useGestures } from './use-gestures.ts';
import { useReveal } from './use-reveal.ts';

const ZOOM_STEP = 1.8;
const KEY_COMMANDS: Record<string, CameraCommand> = {
  '+': 'in',
  '=': 'in',
  '-': 'out',
  '0': 'fit',
};
const KEY_DRAGS: Record<string, Point> = {
  ArrowLeft: { x: 80, y: 0 },
  ArrowRight: { x: -80, y: 0 },
  ArrowUp: { x: 0, y: 80 },
  ArrowDown: { x: 0, y: -80 },
};

function choose(
  { joining }: Picture,
  { selection: { state }, walk }: Frame,
  target: Target | undefined,
): void {
  const loop = state === undefined || walk ? [] : loopThrough(joining, state);
  if (!target) clearSelection();
  else if ('join' in target) (loop.includes(target.join) ? exchangeWith : showJoin)(target.join);
  else if ('state' in target) visitState(target.state);
  else selectCycle(target.cycle);
}

/** Shows a picture at the current frame, with zoom, pan, fit and picking. */
export function PictureView({ picture }: { picture: Picture }): ReactNode {
  const surface = useRef<HTMLDivElement>(null);
  const { size, magnification, toUnits, pointOf } = usePane(surface);

  const frame = useFrame(picture.joining);
  const focus = useView((view) => view.follow) ? focusOf(picture, frame) : undefined;
  const control = useCamera(picture, size, focus);
  const { x, y, k } = control.camera;
  const { width, height } = size;
  const view = useMemo(
    () => viewportOf(picture, { x, y, k }, { width, height }),
    [picture, x, y, k, width, height],
  );
  const marks = useMemo(
    () => (view.width > 0 ? picture.draw(view, frame) : []),
    [picture, view, frame],
  );

  const latest = useRef(control);
  useLayoutEffect(() => void (latest.current = control));
  const command = useCallback((name: CameraCommand): void => {
    if (name === 'fit') latest.current.flyTo();
    else latest.current.zoomBy(name === 'in' ? ZOOM_STEP : 1 / ZOOM_STEP);
  }, []);
  useGestures(
    surface,
    ({ from, to, factor }) => control.move({ from: toUnits(from), to: toUnits(to), factor }),
    !control.isFitted,
  );

  useReveal(picture, frame.selection, view, control);
  useEffect(() => () => pointAt(undefined), []);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey) return;
    if (event.key in KEY_COMMANDS) command(KEY_COMMANDS[event.key]);
    if (!event.shiftKey || !(event.key in KEY_DRAGS)) return;
    event.preventDefault();
    control.move({ from: { x: 0, y: 0 }, to: KEY_DRAGS[event.key], factor: 1 });
  }

  const targetOf = (event: MouseEvent): Target | undefined => picture.pick(view, pointOf(event));

  function onPoint(event: PointerEvent<HTMLElement>): void {
    if (event.type === 'pointermove' && event.buttons !== 0) return;
    const target = targetOf(event);
    event.currentTarget.style.cursor = target ? 'pointer' : '';
    pointAt(target && 'state' in target && !picture.treeLayout ? target.state : undefined);
  }

  return (
    <>
      <div
        ref={surface}
        className="surface of-result"
        role="img"
        aria-label={picture.description}
        tabIndex={0}
        data-fitted={control.isFitted}
        onClick={(event) => choose(picture, frame, targetOf(event))}
        onPointerMove={onPoint}
        onPointerDown={onPoint}
        // A finger leaves at once, and what it touched should stay lit.
        onPointerLeave={({ pointerType }) => pointerType === 'mouse' && pointAt(undefined)}
        onKeyDown={onKeyDown}
      >
        {picture.dense ? (
          <CanvasMarks marks={marks} width={width} height={height} magnification={magnification} />
        ) : (
          <svg viewBox={`0 0 ${size.width} ${size.height}`} aria-hidden>
            <SvgMarks marks={marks} />
          </svg>
        )}
      </div>
      <PictureFoot picture={picture} command={command} />
    </>
  );
}
