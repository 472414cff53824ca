import { pointers, select, zoom, zoomIdentity, type D3ZoomEvent } from 'd3';
import { useEffect, useEffectEvent } from 'react';
import { distance } from '../../layout/geometry.ts';
import type { CameraControl } from './use-camera.ts';
import type { Pane } from './use-pane.ts';

/** A press that moves no further than this, in pixels, is a click. */
const CLICK_DISTANCE = 4;

type ZoomEvent = D3ZoomEvent<HTMLDivElement, unknown>;

/**
 * Moves the camera with d3-zoom's gestures. A tree has different scales on its two axes, which d3's
 * transform cannot represent. So each change of the transform is passed to the camera as a relative move.
 */
export function useZoom({ ref, toUnits }: Pane, control: CameraControl): void {
  const latest = useEffectEvent(() => ({ ...control, toUnits }));

  useEffect(() => {
    const surface = select(ref.current!);
    let [last, isActive, isDragging] = [zoomIdentity, false, false];

    function accepts(event: MouseEvent | TouchEvent): boolean {
      const { view, range, isFitted } = latest();
      if (!isActive) behaviour.scaleExtent(range).transform(surface, zoomIdentity.scale(view.k));
      // Until the picture is zoomed, one finger on it scrolls the page.
      if ('touches' in event) return !isFitted || event.touches.length > 1;
      if (!(event instanceof WheelEvent)) return event.button === 0 && !event.ctrlKey;
      // A trackpad pinch arrives as a wheel event with `ctrlKey` set, and must not zoom the page.
      if (event.ctrlKey) event.preventDefault();
      return event.deltaY < 0 ? last.k < range[1] : event.deltaY > 0 && last.k > range[0];
    }

    function onZoom({ transform, sourceEvent }: ZoomEvent): void {
      if (!sourceEvent) return void (last = transform);
      isDragging ||= transform.k !== last.k || distance(transform, last) > CLICK_DISTANCE;
      if (!isDragging) return;
      const { move, toUnits } = latest();
      const [pixel] = pointers(sourceEvent, ref.current);
      const [from, to] = [last.apply(transform.invert(pixel)), pixel].map(([x, y]) =>
        toUnits({ x, y }),
      );
      move({ from, to, factor: transform.k / last.k });
      last = transform;
    }

    const behaviour = zoom<HTMLDivElement, unknown>()
      .filter(accepts)
      .touchable(true)
      .clickDistance(CLICK_DISTANCE)
      .on(
        'start end',
        ({ type }: ZoomEvent) => ([isActive, isDragging] = [type === 'start', false]),
      )
      .on('zoom', onZoom);
    // Turn off d3's double-click zoom, so that a double click counts as two clicks on a bead.
    surface.call(behaviour).on('dblclick.zoom', null);
    return () => void surface.on('.zoom', null);
  }, [ref]);
}
