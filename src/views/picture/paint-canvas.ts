import { parseNotation } from '../../core/notation.ts';
import { BASELINE, HALO_WIDTH, SCRIPT, type Label, type Mark, type Shape } from './marks.ts';
import type { Theme } from './theme.ts';

function paintShape(context: CanvasRenderingContext2D, shape: Shape, theme: Theme): void {
  context.beginPath();
  shape.trace(context);
  if (shape.fill) {
    context.fillStyle = theme(shape.fill);
    context.fill();
  }
  if (shape.stroke) {
    context.strokeStyle = theme(shape.stroke);
    context.lineWidth = shape.width ?? 1;
    context.setLineDash(shape.dash ?? []);
    context.stroke();
  }
}

const ANCHORS = { start: 0, middle: 0.5, end: 1 };

function paintLabel(context: CanvasRenderingContext2D, label: Label, theme: Theme): void {
  const parts = parseNotation(label.text).map(({ text, style }) => {
    const shift = style === 'sub' || style === 'sup' ? SCRIPT[style] : 0;
    // Half-pixel sizes keep the browser's cache of letter shapes useful while zooming.
    const size = Math.round(2 * label.size * (shift ? SCRIPT.size : 1)) / 2;
    const font = `${label.weight ?? 400} ${size}px ${theme(label.mono ? 'mono' : 'sans')}`;
    context.font = font;
    return { text, font, shift, width: context.measureText(text).width };
  });
  const width = parts.reduce((sum, part) => sum + part.width, 0);

  function write(method: 'fillText' | 'strokeText'): void {
    let x = label.x - width * ANCHORS[label.anchor ?? 'middle'];
    for (const part of parts) {
      if (parts.length > 1) context.font = part.font;
      context[method](part.text, x, label.y + (BASELINE + part.shift) * label.size);
      x += part.width;
    }
  }

  if (label.halo) {
    context.strokeStyle = theme('card');
    context.lineWidth = HALO_WIDTH;
    context.setLineDash([]);
    write('strokeText');
  }
  context.fillStyle = theme(label.colour);
  write('fillText');
}

export function paintCanvas(context: CanvasRenderingContext2D, marks: Mark[], theme: Theme): void {
  context.lineCap = 'round';
  context.lineJoin = 'round';
  for (const mark of marks) {
    context.globalAlpha = mark.opacity ?? 1;
    if ('trace' in mark) paintShape(context, mark, theme);
    else paintLabel(context, mark, theme);
  }
  context.globalAlpha = 1;
}
