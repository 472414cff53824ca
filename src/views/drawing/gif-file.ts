import { GIFEncoder, nearestColorIndex, quantize, type Palette } from 'gifenc';
import { paintSheet, sheetCanvas } from './sheet-files.tsx';
import type { Sheet } from './sheet.ts';

interface Frame {
  /** Builds the frame's sheet on demand. All frames must have the same size. */
  sheet: () => Sheet;
  milliseconds: number;
}

/** Few colours make a small file, and these are enough for smooth edges. */
const COLOURS = 127;
const TRANSPARENT = COLOURS;
/** GIF's code for leaving a frame in place under the next. */
const KEEP_FRAME = 1;

/** Yields through a MessageChannel, because background tabs throttle timers. */
function letPageRun(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}

/** The palette is chosen from a few frames, the first and the last among them. */
function paletteOf(samples: Uint32Array[], background: number): Palette {
  // Nearly all pixels are background, so quantize without them, and give that colour one palette entry.
  const inked = samples.flatMap((pixels) => [...pixels.filter((pixel) => pixel !== background)]);
  const palette = quantize(new Uint8Array(Uint32Array.from(inked).buffer), COLOURS - 1);
  return [channelsOf(background), ...palette];
}

const channelsOf = (pixel: number): number[] => [
  pixel & 255,
  (pixel >>> 8) & 255,
  (pixel >>> 16) & 255,
];

/** A looping GIF. It yields to the event loop after each frame, and rejects if aborted. */
export async function gifFile(
  frames: Frame[],
  signal: AbortSignal,
  onProgress: (share: number) => void,
): Promise<Blob> {
  const { width, height } = frames[0].sheet();
  const context = sheetCanvas({ width, height }, 1);
  async function pixelsOf({ sheet }: Frame): Promise<Uint32Array> {
    await letPageRun();
    signal.throwIfAborted();
    paintSheet(context, sheet(), 1);
    return new Uint32Array(context.getImageData(0, 0, width, height).data.buffer);
  }

  const samples: Uint32Array[] = [];
  for (const share of [0, 0.52, 1])
    samples.push(await pixelsOf(frames[Math.floor(share * (frames.length - 1))]));
  const palette = paletteOf(samples, samples[0][0]);
  const known = new Map<number, number>();
  const indexOf = (pixel: number): number =>
    known.get(pixel) ?? known.set(pixel, nearestColorIndex(palette, channelsOf(pixel))).get(pixel)!;

  const gif = GIFEncoder();
  const indices = new Uint8Array(width * height);
  let before: Uint32Array | undefined;
  for (const [i, frame] of frames.entries()) {
    const pixels = await pixelsOf(frame);
    // Each frame holds only what has changed.
    for (let at = 0; at < pixels.length; at++)
      indices[at] = pixels[at] === before?.[at] ? TRANSPARENT : indexOf(pixels[at]);
    gif.writeFrame(indices, width, height, {
      palette:
        i === 0
          ? Array.from({ length: COLOURS + 1 }, (_, index) => palette[index] ?? palette[0])
          : undefined,
      delay: frame.milliseconds,
      transparent: i > 0,
      transparentIndex: TRANSPARENT,
      dispose: KEEP_FRAME,
    });
    before = pixels;
    onProgress((i + 1) / frames.length);
  }
  gif.finish();
  return new Blob([gif.bytes()], { type: 'image/gif' });
}
