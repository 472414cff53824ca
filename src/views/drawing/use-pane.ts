import { useRef, type RefObject } from 'react';
import type { Point, Size } from '../../layout/geometry.ts';
import { useRem } from '../ui/use-rem.ts';
import { useSize } from '../ui/use-size.ts';

export interface Pane {
  ref: RefObject<HTMLDivElement | null>;
  /** In the units of marks, which are pixels as if a rem were 16, so that they grow with the page. */
  size: Size;
  magnification: number;
  toUnits: (pixel: Point) => Point;
  /** Where a pointer is on the pane, in those units. */
  pointOf: (event: { clientX: number; clientY: number }) => Point;
}

/** An element on which marks are drawn. */
export function usePane(): Pane {
  const ref = useRef<HTMLDivElement>(null);
  const magnification = useRem() / 16;
  const { width, height } = useSize(ref);
  const toUnits = ({ x, y }: Point): Point => ({ x: x / magnification, y: y / magnification });
  function pointOf({ clientX, clientY }: { clientX: number; clientY: number }): Point {
    const { left, top } = ref.current!.getBoundingClientRect();
    return toUnits({ x: clientX - left, y: clientY - top });
  }
  return {
    ref,
    size: { width: width / magnification, height: height / magnification },
    magnification,
    toUnits,
    pointOf,
  };
}
