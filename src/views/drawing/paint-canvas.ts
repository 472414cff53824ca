import { parseNotation } from '../../core/text/notation.ts';
import { BASELINE, HALO_WIDTH, SCRIPT, type Label, type Mark, type Shape } from './marks.ts';
import { resolved } from './theme.ts';

function paintShape(context: CanvasRenderingContext2D, shape: Shape): void {
  context.beginPath();
  shape.trace(context);
  if (shape.fill) {
    context.fillStyle = resolved(shape.fill);
    context.fill();
  }
  if (shape.stroke) {
    context.strokeStyle = resolved(shape.stroke);
    context.lineWidth = shape.width ?? 1;
    // Nobody sees the round end of a hairline, and it is slow to draw.
    context.lineCap = context.lineWidth > 1 ? 'round' : 'butt';
    context.setLineDash(shape.dash ?? []);
    context.stroke();
  }
}

const ANCHORS = { start: 0, middle: 0.5, end: 1 };

/** Changing a canvas's font is slow, so all text is set at this size and scaled. */
const FONT_SIZE = 16;
let fontInUse = '';

function paintLabel(context: CanvasRenderingContext2D, label: Label): void {
  const font = `${label.weight ?? 400} ${FONT_SIZE}px ${resolved(label.mono ? 'mono' : 'sans')}`;
  if (font !== fontInUse) context.font = fontInUse = font;
  const parts = parseNotation(label.text).map(({ text, style }) => {
    const shift = style === 'sub' || style === 'sup' ? SCRIPT[style] : 0;
    // Half-pixel sizes keep the browser's cache of letter shapes useful while zooming.
    const scale = Math.round(2 * label.size * (shift ? SCRIPT.size : 1)) / 2 / FONT_SIZE;
    return { text, scale, shift, width: scale * context.measureText(text).width };
  });
  const width = parts.reduce((sum, part) => sum + part.width, 0);

  function write(method: 'fillText' | 'strokeText'): void {
    let x = label.x - width * ANCHORS[label.anchor ?? 'middle'];
    for (const { text, scale, shift, width: advance } of parts) {
      context.save();
      context.transform(scale, 0, 0, scale, x, label.y + (BASELINE + shift) * label.size);
      context.lineWidth = HALO_WIDTH / scale;
      context[method](text, 0, 0);
      context.restore();
      x += advance;
    }
  }

  if (label.halo) {
    context.strokeStyle = resolved('card');
    context.setLineDash([]);
    write('strokeText');
  }
  context.fillStyle = resolved(label.colour);
  write('fillText');
}

export function paintCanvas(context: CanvasRenderingContext2D, marks: Mark[]): void {
  fontInUse = '';
  context.lineJoin = 'round';
  for (const mark of marks) {
    context.globalAlpha = mark.opacity ?? 1;
    if ('trace' in mark) paintShape(context, mark);
    else paintLabel(context, mark);
  }
  context.globalAlpha = 1;
}
