// Plane geometry for judging layouts. Nothing here comes from src/.

export const gap = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/** −1, 0 or 1. A point within rounding of the line is on it, as a shared end is. */
function side(a, b, c) {
  const offset = ((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)) / gap(a, b);
  return Math.abs(offset) > 1e-9 ? Math.sign(offset) : 0;
}

const cross = ([a, b], [c, d]) =>
  side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;

export function gapToSegment(point, a, b) {
  const along = ((point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y)) / gap(a, b) ** 2;
  const t = Math.max(0, Math.min(1, along));
  return gap(point, { x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) });
}

/** How many pairs of segments cross, among lines of points. It sweeps from left to right. */
export function countCrossings(lines) {
  const segments = lines
    .flatMap((points) => points.slice(1).map((point, i) => [points[i], point]))
    .map(([a, b]) => (a.x <= b.x ? [a, b] : [b, a]))
    .sort(([a], [b]) => a.x - b.x);
  let crossings = 0;
  segments.forEach((segment, i) => {
    for (let j = i + 1; j < segments.length && segments[j][0].x <= segment[1].x; j++) {
      if (cross(segment, segments[j])) crossings++;
    }
  });
  return crossings;
}
