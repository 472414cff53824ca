import { easeCubicOut, timer, type Timer } from 'd3';
import { useEffect, useRef, useState } from 'react';
import {
  fitCamera,
  moveCamera,
  type Camera,
  type Framing,
  type Gesture,
} from '../../layout/camera.ts';
import { mixPoints, type Size } from '../../layout/geometry.ts';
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

/** A camera that fits the picture until it is moved, and again when the picture changes. */
export function useCamera(framing: Framing, size: Size): CameraControl {
  const [moved, setMoved] = useState<{ bounds: Framing['bounds']; camera: Camera }>();
  const flight = useRef<Timer>(undefined);
  const { bounds } = framing;
  useEffect(() => () => flight.current?.stop(), [bounds]);

  const fitted = fitCamera(framing, size);
  const isFitted = moved?.bounds !== bounds;
  const camera = isFitted ? fitted : moved.camera;

  function flyTo(target?: Camera): void {
    const to = target ?? fitted;
    flight.current?.stop();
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
    setMoved((last) => {
      const from = last?.bounds === bounds ? last.camera : camera;
      return { bounds, camera: moveCamera(framing, from, size, gesture) };
    });
  }

  function zoomBy(factor: number): void {
    const centre = { x: size.width / 2, y: size.height / 2 };
    flyTo(moveCamera(framing, camera, size, { from: centre, to: centre, factor }));
  }

  return { camera, isFitted, move, zoomBy, flyTo };
}
