import { useLayoutEffect, useRef, type ReactNode } from 'react';
import type { Size } from '../../layout/geometry.ts';
import type { Mark } from './marks.ts';
import { paintCanvas } from './paint-canvas.ts';
import { currentTheme } from './theme.ts';

interface Props {
  marks: Mark[];
  size: Size;
  /** Device pixels to one pixel of the marks. */
  density: number;
}

export function CanvasMarks({ marks, size, density }: Props): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context) throw new Error('The browser gave no canvas to draw on');
    context.setTransform(density, 0, 0, density, 0, 0);
    context.clearRect(0, 0, size.width + 1, size.height + 1);
    paintCanvas(context, marks, currentTheme());
  });
  return (
    <canvas
      ref={canvas}
      width={Math.round(size.width * density)}
      height={Math.round(size.height * density)}
    />
  );
}
