import { pointer, select, zoom, zoomIdentity, type D3ZoomEvent } from 'd3';
import { useEffect, useEffectEvent, type RefObject } from 'react';
import type { Gesture } from '../../layout/camera.ts';

type ZoomEvent = D3ZoomEvent<HTMLDivElement, unknown>;

/** Doublings of the scale for one unit of a wheel that counts pixels, lines or pages. */
const WHEEL_UNITS = [0.002, 0.05, 1];

/**
 * Reports drags, wheels and pinches on the element, each as a step from the one before.
 * `claimsOneFinger` is false while one finger should scroll the page instead.
 */
export function useGestures(
  ref: RefObject<HTMLDivElement | null>,
  onGesture: (gesture: Gesture) => void,
  claimsOneFinger: boolean,
): void {
  const report = useEffectEvent(onGesture);
  const accepts = useEffectEvent((event: MouseEvent | TouchEvent) =>
    'touches' in event ? claimsOneFinger || event.touches.length > 1 : event.button === 0,
  );

  // d3's own transform knows nothing of the camera's limits, and would grow until it lost all
  // precision. So it is reset after each gesture, and never sees the wheel, which can spin for ever.
  useEffect(() => {
    const element = ref.current;
    if (!element) return;
    const surface = select(element);
    let before = zoomIdentity;

    function onZoom({ transform, sourceEvent }: ZoomEvent): void {
      const source = sourceEvent as MouseEvent | TouchEvent;
      const [x, y] = pointer('touches' in source ? source.touches[0] : source, element);
      const [fromX, fromY] = before.apply(transform.invert([x, y]));
      report({ from: { x: fromX, y: fromY }, to: { x, y }, factor: transform.k / before.k });
      before = transform;
    }

    function onWheel(event: WheelEvent): void {
      event.preventDefault();
      const [x, y] = pointer(event, element);
      // A pinch on a trackpad comes as a slow wheel with Ctrl.
      const doublings = -event.deltaY * WHEEL_UNITS[event.deltaMode] * (event.ctrlKey ? 10 : 1);
      if (doublings !== 0) report({ from: { x, y }, to: { x, y }, factor: 2 ** doublings });
    }

    const behaviour = zoom<HTMLDivElement, unknown>()
      .filter((event: MouseEvent | TouchEvent) => accepts(event))
      .clickDistance(4)
      .duration(0)
      .on('zoom', onZoom)
      .on('end', () => surface.property('__zoom', (before = zoomIdentity)));
    surface.call(behaviour).on('dblclick.zoom', null).on('wheel.zoom', onWheel, { passive: false });
    return () => void surface.on('.zoom', null);
  }, [ref]);
}
