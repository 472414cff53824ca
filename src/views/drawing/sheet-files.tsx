import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { plainText } from '../../core/text/notation.ts';
import type { Size } from '../../layout/geometry.ts';
import { paintCanvas } from './paint-canvas.ts';
import type { Sheet } from './sheet.ts';
import { SvgMarks } from './SvgMarks.tsx';
import { resolved } from './theme.ts';

const PNG_DENSITY = 3;

export function svgFile({ width, height, title, layers }: Sheet): Blob {
  const holder = document.createElement('div');
  const root = createRoot(holder);
  flushSync(() =>
    root.render(
      <svg xmlSpace="preserve" width={width} height={height} viewBox={`0 0 ${width} ${height}`}>
        <title>{plainText(title)}</title>
        <rect width={width} height={height} fill={resolved('card')} />
        {layers.map(({ marks, scale }, i) => (
          <g key={i} transform={`scale(${scale})`}>
            <SvgMarks marks={marks} theme={resolved} />
          </g>
        ))}
      </svg>,
    ),
  );
  const text = new XMLSerializer().serializeToString(holder.firstChild!);
  root.unmount();
  return new Blob(['<?xml version="1.0" encoding="UTF-8"?>\n', text], { type: 'image/svg+xml' });
}

export function sheetCanvas({ width, height }: Size, density: number): CanvasRenderingContext2D {
  const canvas = document.createElement('canvas');
  canvas.width = density * width;
  canvas.height = density * height;
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (context) return context;
  throw new Error('The browser gave no canvas to draw on.');
}

export function paintSheet(
  context: CanvasRenderingContext2D,
  { layers }: Sheet,
  density: number,
): void {
  context.resetTransform();
  context.fillStyle = resolved('card');
  context.fillRect(0, 0, context.canvas.width, context.canvas.height);
  for (const { marks, scale } of layers) paintCanvas(context, marks, density * scale);
}

export async function pngFile(sheet: Sheet): Promise<Blob> {
  const context = sheetCanvas(sheet, PNG_DENSITY);
  paintSheet(context, sheet, PNG_DENSITY);
  const blob = await new Promise<Blob | null>((resolve) => context.canvas.toBlob(resolve));
  if (!blob) throw new Error('The browser could not encode the picture.');
  return blob;
}
