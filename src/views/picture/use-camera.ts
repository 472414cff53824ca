import { easeCubicOut, timer, type Timer } from 'd3';
import { useEffect, useRef, useState } from 'react';
import {
  fitCamera,
  moveCamera,
  type Camera,
  type Framing,
  type Gesture,
} from '../../layout/camera.ts';
import { mixPoints, type Point, type Size } from '../../layout/geometry.ts';
import { useView } from '../../state/view.ts';
import { prefersStillness } from '../shared/motion.ts';

export interface CameraControl {
  camera: Camera;
  isFitted: boolean;
  move: (gesture: Gesture) => void;
  zoomBy: (factor: number) => void;
  /** Glides to a camera, or with none to the one that fits the picture. */
  flyTo: (target?: Camera) => void;
}

const FLIGHT_MS = 280;

const stopFollowing = (): void => useView.setState({ follow: false });

/**
 * A camera that fits the picture until it is moved, and again when the picture changes. Given a
 * focus it stays centred there, until a drag takes it away.
 */
export function useCamera(framing: Framing, size: Size, focus?: Point): CameraControl {
  const [moved, setMoved] = useState<{ bounds: Framing['bounds']; camera: Camera }>();
  const flight = useRef<Timer>(undefined);
  const { bounds } = framing;
  useEffect(() => () => flight.current?.stop(), [bounds]);

  const fitted = fitCamera(framing, size);
  const own = moved?.bounds === bounds ? moved.camera : undefined;
  const closeUp = Math.max(1.3 * fitted.k, framing.readableScale);
  const camera = focus ? { ...focus, k: own?.k ?? closeUp } : (own ?? fitted);

  function glide(target?: Camera): void {
    const to = target ?? fitted;
    flight.current?.stop();
    setMoved({ bounds, camera });
    flight.current = timer((elapsed) => {
      if (elapsed >= FLIGHT_MS || prefersStillness()) {
        flight.current?.stop();
        return setMoved(target && { bounds, camera: target });
      }
      // Mixing 1/k keeps the point that the zoom turns on still.
      const t = easeCubicOut(elapsed / FLIGHT_MS);
      const k = 1 / ((1 - t) / camera.k + t / to.k);
      setMoved({ bounds, camera: { ...mixPoints(camera, to, t), k } });
    });
  }

  function move(gesture: Gesture): void {
    flight.current?.stop();
    if (focus && gesture.factor === 1) stopFollowing();
    setMoved((last) => {
      const from = last?.bounds === bounds && !focus ? last.camera : camera;
      return { bounds, camera: moveCamera(framing, from, size, gesture) };
    });
  }

  function zoomBy(factor: number): void {
    const centre = { x: size.width / 2, y: size.height / 2 };
    glide(moveCamera(framing, camera, size, { from: centre, to: centre, factor }));
  }

  function flyTo(target?: Camera): void {
    if (focus) stopFollowing();
    glide(target);
  }

  return { camera, isFitted: !own && !focus, move, zoomBy, flyTo };
}
