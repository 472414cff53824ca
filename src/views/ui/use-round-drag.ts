import { useRef, type DOMAttributes, type PointerEvent } from 'react';
import { TURN } from '../../layout/geometry.ts';

interface RoundDrag {
  /** The pointer's angle clockwise from the top, from 0 to `count`. It may be fractional. */
  place: number;
  /** How many whole places the pointer has moved clockwise since the last call. */
  moved: number;
}

/** Handlers for dragging round the centre of an element, where a whole turn has `count` places. */
export function useRoundDrag(
  count: number,
  onDrag: (drag: RoundDrag) => void,
): DOMAttributes<Element> {
  const held = useRef<number>(undefined);

  function placeOf({ currentTarget, clientX, clientY }: PointerEvent): number {
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    const angle = Math.atan2(clientX - left - width / 2, top + height / 2 - clientY);
    return count * ((angle / TURN + 1) % 1);
  }

  return {
    onPointerDown(event) {
      if (event.button !== 0) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      held.current = placeOf(event);
      onDrag({ place: held.current, moved: 0 });
    },
    onPointerMove(event) {
      if (held.current === undefined) return;
      const place = placeOf(event);
      // Take the shorter way round the circle, since `place` wraps from `count` to 0 at the top.
      const moved = Math.round(((place - held.current + 2.5 * count) % count) - count / 2);
      held.current = (held.current + moved + count) % count;
      onDrag({ place, moved });
    },
    onLostPointerCapture() {
      held.current = undefined;
    },
  };
}
