import { pointer, select, zoom, zoomTransform, type D3ZoomEvent } from 'd3';
import { useEffect, useEffectEvent, type RefObject } from 'react';
import type { Gesture } from '../../layout/camera.ts';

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

  useEffect(() => {
    const element = ref.current;
    if (!element) return;
    let before = zoomTransform(element);

    function onZoom({ transform, sourceEvent }: D3ZoomEvent<HTMLDivElement, unknown>): void {
      const source = sourceEvent as MouseEvent | TouchEvent;
      const [x, y] = pointer('touches' in source ? source.touches[0] : source, element);
      const [fromX, fromY] = before.apply(transform.invert([x, y]));
      report({ from: { x: fromX, y: fromY }, to: { x, y }, factor: transform.k / before.k });
      before = transform;
    }

    const behaviour = zoom<HTMLDivElement, unknown>()
      .filter((event: MouseEvent | TouchEvent) => accepts(event))
      .clickDistance(4)
      .duration(0)
      .on('zoom', onZoom);
    select(element).call(behaviour).on('dblclick.zoom', null);
    return () => void select(element).on('.zoom', null);
  }, [ref]);
}
