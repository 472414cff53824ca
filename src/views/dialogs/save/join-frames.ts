/** Frame timing for the GIF of the joins. */

/** A multiple of 10, since GIF delays are in hundredths of a second. */
const FRAME_MS = 60;
const FRAMES_PER_JOIN = 20;
const [OPENING_MS, CLOSING_MS] = [1200, 2800];
const LONGEST_MS = 30_000;
const MOST_FRAMES = Math.floor((LONGEST_MS - OPENING_MS - CLOSING_MS) / FRAME_MS);
/** With fewer frames per join than this, animation would only flicker, so each join is shown already finished. */
const LEAST_FRAMES_TO_MOVE = 4;

interface JoinFrame {
  /** How many joins are done, with a fraction for one in progress. */
  joins: number;
  /** The join to highlight, or −1 in the first and last frames. */
  join: number;
  milliseconds: number;
}

export function joinFrames(total: number): JoinFrame[] {
  const each = Math.min(FRAMES_PER_JOIN, Math.floor(MOST_FRAMES / total));
  const moves = each >= LEAST_FRAMES_TO_MOVE;
  const count = moves ? each * total : Math.min(total, Math.floor(MOST_FRAMES / 2));
  const milliseconds = moves ? FRAME_MS : FRAME_MS * Math.floor(MOST_FRAMES / count);
  const between = Array.from({ length: count }, (_, i): JoinFrame => {
    const joins = moves ? (i + 1) / each : Math.ceil(((i + 1) * total) / count);
    return { joins, join: Math.ceil(joins) - 1, milliseconds };
  });
  return [
    { joins: 0, join: -1, milliseconds: OPENING_MS },
    ...between,
    { joins: total, join: -1, milliseconds: CLOSING_MS },
  ];
}
