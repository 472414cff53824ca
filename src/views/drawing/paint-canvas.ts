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
  if (!shape.stroke) return;
  const { width = 1, dash } = shape;
  context.strokeStyle = resolved(shape.stroke);
  context.lineWidth = width;
  // Round caps are slow to draw, and invisible on a hairline.
  context.lineCap = width > 1 ? 'round' : 'butt';
  if (dash) context.setLineDash(dash);
  context.stroke();
  if (dash) context.setLineDash([]);
}

const ANCHORS = { start: 0, middle: 0.5, end: 1 };

/** Changing a canvas's font is slow, so all text is set at this size and scaled. */
const FONT_SIZE = 16;
let fontInUse = '';

/** Measuring text is slow, so widths are cached by font and text. The cache is cleared when a font finishes loading. */
const measured = new Map<string, { text: string; shift: number; width: number }[]>();
document.fonts.addEventListener('loadingdone', () => measured.clear());

function paintLabel(context: CanvasRenderingContext2D, label: Label, density: number): void {
  const font = `${label.weight ?? 400} ${FONT_SIZE}px ${resolved(label.mono ? 'mono' : 'sans')}`;
  if (font !== fontInUse) context.font = fontInUse = font;
  const key = `${label.weight} ${label.mono} ${label.text}`;
  const parts =
    measured.get(key) ??
    parseNotation(label.text).map(({ text, style }) => ({
      text,
      shift: style === 'sub' || style === 'sup' ? SCRIPT[style] : 0,
      width: context.measureText(text).width,
    }));
  measured.set(key, parts);
  // Round the size to half a pixel, so that the browser's glyph cache stays useful while zooming.
  const scaleAt = (shift: number): number =>
    Math.round(2 * label.size * (shift ? SCRIPT.size : 1)) / 2 / FONT_SIZE;
  const total = parts.reduce((sum, { shift, width }) => sum + scaleAt(shift) * width, 0);

  function write(method: 'fillText' | 'strokeText'): void {
    let x = label.x - total * ANCHORS[label.anchor ?? 'middle'];
    for (const { text, shift, width } of parts) {
      const [scale, y] = [scaleAt(shift), label.y + (BASELINE + shift) * label.size];
      context.setTransform(density * scale, 0, 0, density * scale, density * x, density * y);
      if (label.halo) context.lineWidth = HALO_WIDTH / scale;
      context[method](text, 0, 0);
      x += scale * width;
    }
  }

  if (label.halo) {
    context.strokeStyle = resolved('card');
    write('strokeText');
  }
  context.fillStyle = resolved(label.colour);
  write('fillText');
  context.setTransform(density, 0, 0, density, 0, 0);
}

/** `density` is the number of canvas pixels per unit of the marks. */
export function paintCanvas(
  context: CanvasRenderingContext2D,
  marks: Mark[],
  density: number,
): void {
  fontInUse = '';
  context.setTransform(density, 0, 0, density, 0, 0);
  context.lineJoin = 'round';
  for (const mark of marks) {
    context.globalAlpha = mark.opacity ?? 1;
    if ('trace' in mark) paintShape(context, mark);
    else paintLabel(context, mark, density);
  }
  context.globalAlpha = 1;
}
