/** Frame timing for the GIF of the joins or of a walk. */

/** A multiple of 10, since GIF delays are in hundredths of a second. */
const FRAME_MS = 60;
const FRAMES_PER_STEP = 20;
const [OPENING_MS, CLOSING_MS] = [1200, 2800];
const LONGEST_MS = 30_000;
const MOST_FRAMES = Math.floor((LONGEST_MS - OPENING_MS - CLOSING_MS) / FRAME_MS);
/** With fewer frames per step than this, animation would only flicker, so each step is shown already finished. */
const LEAST_FRAMES_TO_MOVE = 4;

interface GifFrame {
  /** How many steps are done, with a fraction for one in progress. */
  position: number;
  milliseconds: number;
}

export function gifFrames(total: number): GifFrame[] {
  const each = Math.min(FRAMES_PER_STEP, Math.floor(MOST_FRAMES / total));
  const moves = each >= LEAST_FRAMES_TO_MOVE;
  const count = moves ? each * total : Math.min(total, Math.floor(MOST_FRAMES / 2));
  const milliseconds = moves ? FRAME_MS : FRAME_MS * Math.floor(MOST_FRAMES / count);
  const between = Array.from({ length: count }, (_, i) => ({
    position: moves ? (i + 1) / each : Math.ceil(((i + 1) * total) / count),
    milliseconds,
  }));
  return [
    { position: 0, milliseconds: OPENING_MS },
    ...between,
    { position: total, milliseconds: CLOSING_MS },
  ];
}
