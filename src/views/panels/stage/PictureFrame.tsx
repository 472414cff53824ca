import { ImageDown, LocateFixed, Maximize, Presentation, ZoomIn, ZoomOut } from 'lucide-react';
import { memo, useRef, type ReactNode, type RefObject } from 'react';
import type { Point } from '../../../layout/geometry.ts';
import { followPlayback, pausePlayback, togglePresenting } from '../../../state/actions/view.ts';
import { useResult } from '../../../state/result.ts';
import { useView } from '../../../state/view.ts';
import { Surface, ZOOM_STEP, type SurfaceProps } from '../../drawing/Surface.tsx';
import type { CameraControl } from '../../drawing/use-camera.ts';
import { DialogButton } from '../../ui/DialogButton.tsx';
import { IconButton } from '../../ui/IconButton.tsx';
import { Labelled } from '../../ui/Labelled.tsx';
import './picture-frame.css';

interface Props<When, Picked> extends SurfaceProps<When, Picked> {
  /** What the Save dialog holds. It may be lazy. */
  saveOptions: ReactNode;
  /** Shown under the picture, beside the buttons: a legend or a hint. */
  children: ReactNode;
  /** A row of text between the picture and the buttons. */
  caption?: ReactNode;
  /** The point in the picture that playback has reached. If given, a Follow button lets the camera track it. */
  focus?: () => Point;
}

/** Memoized, since the picture re-renders on every frame of playback and these buttons need not. */
const ZoomButtons = memo(function ZoomButtons({
  camera,
}: {
  camera: RefObject<CameraControl | null>;
}): ReactNode {
  const zoomBy = (factor: number) => () => camera.current?.zoomBy(factor);
  return (
    <>
      <IconButton icon={ZoomOut} label="Zoom out" quiet onClick={zoomBy(1 / ZOOM_STEP)} />
      <IconButton icon={ZoomIn} label="Zoom in" quiet onClick={zoomBy(ZOOM_STEP)} />
      <IconButton icon={Maximize} label="Fit" quiet onClick={() => camera.current?.flyTo()} />
    </>
  );
});

/** Holds every picture on the stage, and gives it zoom, Save and Present. */
export function PictureFrame<When, Picked>(props: Props<When, Picked>): ReactNode {
  const own = useRef<CameraControl>(null);
  const { saveOptions, children, caption, focus, camera = own, ...surface } = props;
  const follow = useView((view) => view.follow);
  const working = useResult((state) => state.working);
  const following =
    follow && focus ? { focus: focus(), stop: () => followPlayback(false) } : undefined;
  function toggleFollow(): void {
    camera.current?.flyTo();
    followPlayback(!follow);
  }
  return (
    <>
      <Surface {...surface} camera={camera} following={following} />
      {caption && <p className="picture-caption">{caption}</p>}
      <div className="picture-foot">
        {children}
        <div className="camera-buttons">
          {focus && (
            <IconButton
              icon={LocateFixed}
              label="Follow"
              quiet
              pressed={follow}
              onClick={toggleFollow}
            />
          )}
          <ZoomButtons camera={camera} />
          <DialogButton
            icon={ImageDown}
            label="Save"
            title="Save"
            className="quiet"
            isWaiting={working}
            onOpen={pausePlayback}
          >
            {() => saveOptions}
          </DialogButton>
          <button id="present" className="quiet" title="Present (F)" onClick={togglePresenting}>
            <Labelled icon={Presentation} text="Present" />
          </button>
        </div>
      </div>
    </>
  );
}
