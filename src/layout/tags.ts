/** Finds room for a tag, which is a small boxed label over a picture. All measures are in pixels. */

import { bisectLeft, max, range, sort, sum } from 'd3';
import { clamp, distance, distanceToLine, TURN, type Point, type Size } from './geometry.ts';

/** A box, by its centre. */
export type TagBox = Point & Size;

/** The gaps to try between a tag and what it names, from 10 to about 260. Few are tried, as this runs on every frame. */
const GAPS = range(14).map((i) => 10 + 4 * i + 1.2 * i * i);
const HEADINGS = range(24).map((i) => (TURN * i) / 24);

/** Penalties that are added to a place's gap. A penalty of 70 counts the same as standing 70 pixels further away. */
const PENALTY = { hiddenPixel: 40, crossedByLeader: 70, wrongSide: 6 };

/** The space to leave round a tag. */
const CLEARANCE = 3;

/** The area that two boxes share, with a little space round them. */
export function overlap(a: TagBox, b: TagBox): number {
  const across = (a.width + b.width) / 2 + CLEARANCE - Math.abs(a.x - b.x);
  const down = (a.height + b.height) / 2 + CLEARANCE - Math.abs(a.y - b.y);
  return Math.max(0, across) * Math.max(0, down);
}

/** A box of this size, as near to `at` as it can be while wholly on the screen. */
export function boxOnScreen(screen: Size, at: Point, { width, height }: Size): TagBox {
  const within = (value: number, length: number, room: number): number =>
    clamp(value, length / 2 + 2, room - length / 2 - 2);
  return {
    x: within(at.x, width, screen.width),
    y: within(at.y, height, screen.height),
    width,
    height,
  };
}

/** Where a leader line from `from` meets a tag. It keeps away from the tag's rounded corners. */
export function leaderEnd(from: Point, { x, y, width, height }: TagBox): Point {
  const reach = (width - height) / 2;
  const aim = { x: clamp(from.x, x - reach, x + reach), y };
  const inside = height / 2 / Math.max(1, Math.abs(from.x - aim.x), Math.abs(from.y - aim.y));
  return { x: aim.x + (from.x - aim.x) * inside, y: aim.y + (from.y - aim.y) * inside };
}

/** Indexes boxes by height on the screen. The result gives those that may lie between two heights. */
function indexByRow(boxes: TagBox[]): (y1: number, y2: number) => TagBox[] {
  const sorted = sort(boxes, ({ y }) => y);
  const rows = sorted.map(({ y }) => y);
  const reach = (max(boxes, ({ height }) => height) ?? 0) / 2 + CLEARANCE;
  return (y1, y2) =>
    sorted.slice(
      bisectLeft(rows, Math.min(y1, y2) - reach),
      bisectLeft(rows, Math.max(y1, y2) + reach),
    );
}

/**
 * The nearest place to `target` where a tag hides none of `obstacles`, or failing that the place where it hides least.
 * `side` is the preferred side: −1 for above, 1 for below.
 */
export function tagNear(
  screen: Size,
  target: TagBox,
  side: number,
  size: Size,
  obstacles: TagBox[],
): TagBox {
  const othersBetween = indexByRow(obstacles.filter((obstacle) => distance(obstacle, target) > 1));
  const [across, down] = [(size.width + target.width) / 2, (size.height + target.height) / 2];
  let best = { box: boxOnScreen(screen, target, size), cost: Infinity };
  for (const gap of GAPS) {
    // A place further away costs at least its gap, so none of those can be better.
    if (gap > best.cost) break;
    for (const heading of HEADINGS) {
      const [right, below] = [Math.cos(heading), Math.sin(heading)];
      const toEdge = 1 / Math.max(Math.abs(right), Math.abs(below));
      const at = {
        x: target.x + right * (toEdge * across + gap),
        y: target.y + below * (toEdge * down + gap),
      };
      const box = boxOnScreen(screen, at, size);
      const beside = othersBetween(box.y - box.height / 2, box.y + box.height / 2);
      const hidden = overlap(box, target) + sum(beside, (other) => overlap(box, other));
      let cost = gap + PENALTY.wrongSide * (1 - side * below) + PENALTY.hiddenPixel * hidden;
      if (cost >= best.cost) continue;
      const end = leaderEnd(target, box);
      const crossed = othersBetween(target.y, end.y).filter(
        (other) => distanceToLine(other, [target, end]) < other.height / 2 + 2,
      );
      cost += PENALTY.crossedByLeader * crossed.length;
      if (cost < best.cost) best = { box, cost };
    }
  }
  return best.box;
}
