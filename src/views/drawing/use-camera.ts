import { easeCubicOut } from 'd3';
import { useMemo, useState } from 'react';
import {
  fitCamera,
  moveCamera,
  viewportOf,
  zoomRange,
  type Camera,
  type Framing,
  type Gesture,
  type Viewport,
} from '../../layout/camera.ts';
import { mix, mixPoints, type Point, type Size } from '../../layout/geometry.ts';
import { useElapsed } from './use-morph.ts';

export interface CameraControl {
  view: Viewport;
  range: [least: number, most: number];
  isFitted: boolean;
  move: (gesture: Gesture) => void;
  zoomBy: (factor: number) => void;
  /** Animates to `target`. With no target, zooms to fit the picture. */
  flyTo: (target?: Camera) => void;
  /** Animates to a point if it is off screen, or if `scale` is larger than the current scale. */
  reveal: (point: Point, scale?: number) => void;
}

/** A point to keep centred. `stop` is called when the user pans or sends the camera elsewhere. */
export interface Following {
  focus: Point;
  stop: () => void;
}

const FLIGHT_MS = 280;

/** A camera that fits the picture until the user moves it. It fits again whenever the picture's bounds change. */
export function useCamera(framing: Framing, size: Size, following?: Following): CameraControl {
  const bounds = Object.values(framing.bounds).join();
  const [own, setOwn] = useState<{
    bounds: string;
    target?: Camera;
    flight?: { from: Camera; milliseconds: number };
  }>({ bounds });
  if (own.bounds !== bounds) setOwn({ bounds });

  const fitted = fitCamera(framing, size);
  const { target = fitted, flight } = own;
  const t = easeCubicOut(useElapsed(flight));
  // Interpolating 1/k instead of k keeps the centre of the zoom still on the screen.
  const free =
    flight && t < 1
      ? { ...mixPoints(flight.from, target, t), k: 1 / mix(1 / flight.from.k, 1 / target.k, t) }
      : target;
  const closeUp = own.target ? free.k : Math.max(1.3 * fitted.k, framing.readableScale);
  const camera = following ? { ...following.focus, k: closeUp } : free;
  const { x, y, k } = camera;
  const { width, height } = size;
  const view = useMemo(
    () => viewportOf(framing, { x, y, k }, { width, height }),
    [framing, x, y, k, width, height],
  );

  const glide = (to?: Camera): void =>
    setOwn({ bounds, target: to, flight: { from: camera, milliseconds: FLIGHT_MS } });
  function flyTo(to?: Camera): void {
    following?.stop();
    glide(to);
  }
  return {
    view,
    range: zoomRange(framing, size),
    isFitted: !own.target && !following,
    move(gesture) {
      if (gesture.factor === 1) following?.stop();
      setOwn((last) => {
        const from = last.flight || following ? camera : (last.target ?? camera);
        return { bounds, target: moveCamera(framing, from, size, gesture) };
      });
    },
    zoomBy(factor) {
      const centre = { x: width / 2, y: height / 2 };
      glide(moveCamera(framing, camera, size, { from: centre, to: centre, factor }));
    },
    flyTo,
    reveal({ x, y }, scale = k) {
      if (scale > k || !view.shows(view.toScreen({ x, y }), 0)) flyTo({ x, y, k: scale });
    },
  };
}
