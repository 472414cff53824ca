import { useRef, type RefObject } from 'react';
import type { Point, Size } from '../../layout/geometry.ts';
import { useRem } from '../ui/use-rem.ts';
import { useSize } from '../ui/use-size.ts';

export interface Pane {
  ref: RefObject<HTMLDivElement | null>;
  /** In the units of marks. One unit is 1/16 rem, normally a pixel, so that pictures scale with the page. */
  size: Size;
  magnification: number;
  toUnits: (pixel: Point) => Point;
  /** Where a pointer is on the pane, in those units. */
  pointOf: (event: { clientX: number; clientY: number }) => Point;
}

/** Measures the element on which marks are drawn, and converts its pixels to the units of marks. */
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
