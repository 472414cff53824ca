import { clamp, type Box, type Point, type Size } from './geometry.ts';

/** The point of the picture at the centre of the screen, and the pixels to one unit. */
export interface Camera extends Point {
  k: number;
}

/** What a camera needs to know of a picture. */
export interface Framing {
  bounds: Box;
  /** The scale at which its details are comfortable to read. */
  readableScale: number;
  /** The scale across for a scale down. They are equal unless the picture says otherwise. */
  scaleAcross?: (k: number) => number;
}

/** A camera's mapping between the picture and a screen of some size. */
export interface Viewport extends Size {
  k: number;
  toScreen(point: Point): Point;
  toWorld(pixel: Point): Point;
  /** Whether anything within `margin` pixels of this pixel is on the screen. */
  shows(pixel: Point, margin: number): boolean;
}

const PADDING = 18;

export function viewportOf(framing: Framing, camera: Camera, { width, height }: Size): Viewport {
  const { k } = camera;
  const kx = framing.scaleAcross?.(k) ?? k;
  const left = width / 2 - camera.x * kx;
  const top = height / 2 - camera.y * k;
  return {
    width,
    height,
    k,
    toScreen: ({ x, y }) => ({ x: left + x * kx, y: top + y * k }),
    toWorld: ({ x, y }) => ({ x: (x - left) / kx, y: (y - top) / k }),
    shows: ({ x, y }, margin) =>
      x > -margin && x < width + margin && y > -margin && y < height + margin,
  };
}

/** The camera that shows the whole picture, without making a small one absurdly large. */
export function fitCamera({ bounds, readableScale }: Framing, size: Size): Camera {
  const k = Math.min(
    Math.max(1, size.width - 2 * PADDING) / (bounds.right - bounds.left),
    Math.max(1, size.height - 2 * PADDING) / (bounds.bottom - bounds.top),
    2.4 * readableScale,
  );
  return { x: (bounds.left + bounds.right) / 2, y: (bounds.top + bounds.bottom) / 2, k };
}

/** A drag or pinch: what was under pixel `from` goes to pixel `to`, magnified by `factor`. */
export interface Gesture {
  from: Point;
  to: Point;
  factor: number;
}

export function moveCamera(framing: Framing, camera: Camera, size: Size, move: Gesture): Camera {
  const held = viewportOf(framing, camera, size).toWorld(move.from);
  const least = fitCamera(framing, size).k / 2;
  const k = clamp(camera.k * move.factor, least, 6 * framing.readableScale);
  const under = viewportOf(framing, { ...camera, k }, size).toWorld(move.to);
  // The centre stays over the picture, so it cannot be dragged out of sight.
  const { left, right, top, bottom } = framing.bounds;
  return {
    x: clamp(camera.x + held.x - under.x, left, right),
    y: clamp(camera.y + held.y - under.y, top, bottom),
    k,
  };
}
