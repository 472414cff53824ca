import { useEffect, useLayoutEffect, useReducer, useRef, type ReactNode } from 'react';
import type { Size } from '../../layout/geometry.ts';
import { useColourScheme } from '../../state/colour-scheme.ts';
import { usePixelRatio } from '../ui/use-pixel-ratio.ts';
import type { Mark } from './marks.ts';
import { paintCanvas } from './paint-canvas.ts';

interface Props extends Size {
  marks: Mark[];
  /** CSS pixels per unit of the marks. */
  magnification: number;
}

export function CanvasMarks({ marks, width, height, magnification }: Props): ReactNode {
  const density = usePixelRatio() * magnification;
  const canvas = useRef<HTMLCanvasElement>(null);
  const { scheme } = useColourScheme();
  // Repaint when a font loads. Unlike SVG, a canvas would keep showing the fallback font.
  const [fontsLoaded, repaint] = useReducer((count: number) => count + 1, 0);
  useEffect(() => {
    document.fonts.addEventListener('loadingdone', repaint);
    return () => document.fonts.removeEventListener('loadingdone', repaint);
  }, []);

  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context) throw new Error('The browser gave no canvas to draw on');
    context.resetTransform();
    context.clearRect(0, 0, context.canvas.width, context.canvas.height);
    paintCanvas(context, marks, density);
  }, [marks, width, height, density, scheme, fontsLoaded]);
  return (
    <canvas
      ref={canvas}
      width={Math.round(width * density)}
      height={Math.round(height * density)}
    />
  );
}
