import { clamp, type Box, type Point, type Size } from './geometry.ts';

/** The picture's point that is at the centre of the screen, and the scale `k`, in pixels per unit. */
export interface Camera extends Point {
  k: number;
}

/** What a camera needs to know of a picture. */
export interface Framing {
  bounds: Box;
  /** The scale at which its details are comfortable to read. */
  readableScale: number;
  /**
   * How far a mark extends from its centre. If set, `bounds` encloses only the marks' centres, and the space
   * between marks is stretched on each axis to fill the screen.
   */
  reach?: Size;
  /** The vertical axis stretches no further than this scale. */
  tallestScale?: number;
  /** Pixels to keep free all round, for lettering that does not shrink with the picture. */
  margin?: number;
  /** Further pixels to keep free at the top, for a title. */
  headroom?: number;
}

/** A camera's mapping between the picture and a screen of some size. */
export interface Viewport extends Size {
  k: number;
  toScreen: (point: Point) => Point;
  toWorld(pixel: Point): Point;
  /** Whether anything within `margin` pixels of this pixel is on the screen. */
  shows(pixel: Point, margin: number): boolean;
  /** Whether any of the box with corners a and b, grown by `reach`, is on screen. All are in picture units. */
  showsBetween(a: Point, b: Point, reach: number): boolean;
}

const PADDING = 14;
/** Room for a name beside a mark that has shrunk to a dot, in pixels. */
const LEAST_REACH = 14;
/** When zooming in on a stretched picture, the horizontal scale pauses here until the marks' scale reaches it. */
const ROOMY_SCALE = 1.25;
const LARGEST_MARK_SCALE = 1.7;

/** The scales at which the whole picture fits: `k` for the marks, and `kx` and `ky` for their positions. */
function fittingScales(framing: Framing, size: Size): { k: number; kx: number; ky: number } {
  const {
    bounds,
    readableScale,
    reach,
    tallestScale = Infinity,
    margin = PADDING,
    headroom = 0,
  } = framing;
  const axes = [
    { room: size.width, span: bounds.right - bounds.left, mark: reach?.width ?? 0 },
    { room: size.height - headroom, span: bounds.bottom - bounds.top, mark: reach?.height ?? 0 },
  ].map((axis) => ({ ...axis, room: Math.max(1, axis.room - 2 * margin) }));
  // A small picture is not made absurdly large.
  const most = Math.min(2.4 * readableScale, reach ? LARGEST_MARK_SCALE : Infinity);
  const k = Math.min(most, ...axes.map(({ room, span, mark }) => room / (span + 2 * mark)));
  const [kx, ky] = axes.map(({ room, span, mark }) =>
    reach && span > 0 ? Math.max(1, room - 2 * Math.max(LEAST_REACH, mark * k)) / span : k,
  );
  return { k, kx, ky: Math.min(ky, tallestScale) };
}

export function viewportOf(framing: Framing, camera: Camera, { width, height }: Size): Viewport {
  const { k } = camera;
  const fit = fittingScales(framing, { width, height });
  const zoom = k / fit.k;
  const kx = Math.min(zoom * fit.kx, Math.max(k, fit.kx, ROOMY_SCALE));
  const ky = zoom * fit.ky;
  const left = width / 2 - camera.x * kx;
  const top = (height + (framing.headroom ?? 0)) / 2 - camera.y * ky;
  return {
    width,
    height,
    k,
    toScreen: ({ x, y }) => ({ x: left + x * kx, y: top + y * ky }),
    toWorld: ({ x, y }) => ({ x: (x - left) / kx, y: (y - top) / ky }),
    shows: ({ x, y }, margin) =>
      x > -margin && x < width + margin && y > -margin && y < height + margin,
    showsBetween: (a, b, reach) =>
      left + (Math.max(a.x, b.x) + reach) * kx > 0 &&
      left + (Math.min(a.x, b.x) - reach) * kx < width &&
      top + (Math.max(a.y, b.y) + reach) * ky > 0 &&
      top + (Math.min(a.y, b.y) - reach) * ky < height,
  };
}

/** The camera that shows the whole picture. */
export function fitCamera(framing: Framing, size: Size): Camera {
  const { left, right, top, bottom } = framing.bounds;
  return { x: (left + right) / 2, y: (top + bottom) / 2, k: fittingScales(framing, size).k };
}

/** The view of the whole picture. */
export function fittedView(framing: Framing, size: Size): Viewport {
  return viewportOf(framing, fitCamera(framing, size), size);
}

/** A drag or pinch: what was under pixel `from` goes to pixel `to`, magnified by `factor`. */
export interface Gesture {
  from: Point;
  to: Point;
  factor: number;
}

/** The least and the greatest scale that zooming reaches. */
export function zoomRange(framing: Framing, size: Size): [number, number] {
  return [fitCamera(framing, size).k / 2, 6 * framing.readableScale];
}

export function moveCamera(framing: Framing, camera: Camera, size: Size, move: Gesture): Camera {
  const held = viewportOf(framing, camera, size).toWorld(move.from);
  const k = clamp(camera.k * move.factor, ...zoomRange(framing, size));
  const under = viewportOf(framing, { ...camera, k }, size).toWorld(move.to);
  // The centre stays over the picture, so it cannot be dragged out of sight.
  const { left, right, top, bottom } = framing.bounds;
  const { width = 0, height = 0 } = framing.reach ?? {};
  return {
    x: clamp(camera.x + held.x - under.x, left - width, right + width),
    y: clamp(camera.y + held.y - under.y, top - height, bottom + height),
    k,
  };
}
