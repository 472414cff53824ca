import { useEffect, useEffectEvent, type RefObject } from 'react';
import type { Gesture } from '../../layout/camera.ts';
import { distance, mixPoints, type Point } from '../../layout/geometry.ts';

/** A press that moves no further than this, in pixels, is a click. */
const CLICK_DISTANCE = 4;

/** Doublings of the scale for one unit of a wheel that counts pixels, lines or pages. */
const WHEEL_UNITS = [0.002, 0.05, 1];

/**
 * Reports drags, wheels and pinches on the element, each as a step from the one before.
 * `claimsOneFinger` is false while one finger should scroll the page instead.
 * d3-zoom would do this too, but takes a tenth of the first picture's script.
 */
export function useGestures(
  ref: RefObject<HTMLDivElement | null>,
  onGesture: (gesture: Gesture) => void,
  claimsOneFinger: boolean,
): void {
  const report = useEffectEvent(onGesture);
  const claims = useEffectEvent((fingers: number) => claimsOneFinger || fingers > 1);

  useEffect(() => {
    const element = ref.current;
    if (!element) return;
    let held: Point[] = [];
    let pressedAt: Point | undefined;
    let isDrag = false;

    function pointOf({ clientX, clientY }: MouseEvent | Touch): Point {
      const { left, top } = element!.getBoundingClientRect();
      return { x: clientX - left, y: clientY - top };
    }
    const fingersOf = ({ touches }: TouchEvent): Point[] =>
      Array.from(touches, pointOf).slice(0, 2);

    function moveTo(points: Point[]): void {
      if (points.length === held.length) {
        const [[a, b = a], [c, d = c]] = [held, points];
        const factor = distance(c, d) / distance(a, b);
        report({
          from: mixPoints(a, b, 0.5),
          to: mixPoints(c, d, 0.5),
          factor: factor > 0 && factor < Infinity ? factor : 1,
        });
      }
      held = points;
    }

    const stop = new AbortController();
    const options = { signal: stop.signal, passive: false };
    function onMouseDown(event: MouseEvent): void {
      if (event.button !== 0) return;
      pressedAt = pointOf(event);
      [held, isDrag] = [[pressedAt], false];
    }
    function onMouseMove(event: MouseEvent): void {
      if (!pressedAt) return;
      isDrag ||= distance(pressedAt, pointOf(event)) > CLICK_DISTANCE;
      if (isDrag) moveTo([pointOf(event)]);
    }
    function onClick(event: MouseEvent): void {
      if (isDrag) event.stopPropagation();
      isDrag = false;
    }
    function onTouchMove(event: TouchEvent): void {
      if (!claims(event.touches.length)) return;
      if (event.cancelable) event.preventDefault();
      moveTo(fingersOf(event));
    }
    function onWheel(event: WheelEvent): void {
      event.preventDefault();
      // A pinch on a trackpad comes as a slow wheel with Ctrl.
      const doublings = -event.deltaY * WHEEL_UNITS[event.deltaMode] * (event.ctrlKey ? 10 : 1);
      if (doublings !== 0)
        report({ from: pointOf(event), to: pointOf(event), factor: 2 ** doublings });
    }

    element.addEventListener('mousedown', onMouseDown, options);
    addEventListener('mousemove', onMouseMove, options);
    addEventListener('mouseup', () => (pressedAt = undefined), options);
    element.addEventListener('click', onClick, { ...options, capture: true });
    for (const type of ['touchstart', 'touchend', 'touchcancel'] as const)
      element.addEventListener(type, (event) => (held = fingersOf(event)), options);
    element.addEventListener('touchmove', onTouchMove, options);
    element.addEventListener('wheel', onWheel, options);
    return () => stop.abort();
  }, [ref]);
}
