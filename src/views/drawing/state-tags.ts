/** Tags such as "state 101101", each tied by a leader line to the bead or edge that it names. */

import type { Viewport } from '../../layout/camera.ts';
import { direction, polar, type Point } from '../../layout/geometry.ts';
import { boxOnScreen, leaderEnd, tagNear, type TagBox } from '../../layout/tags.ts';
import type { Colour, Mark } from './marks.ts';
import { traceBox, traceSegment } from './shapes.ts';

const TAG = { size: 12.5, height: 22, advance: 7.6 };

export interface StateTag {
  /** What it names, in pixels. */
  at: Point;
  text: string;
  colour: Colour;
}

export const squareAt = ({ x, y }: Point, radius: number): TagBox => ({
  x,
  y,
  width: 2 * radius,
  height: 2 * radius,
});

/** Draws tags clear of `obstacles` and of each other, if there is room. Leader lines start `radius` from their points. */
export function stateTagMarks(
  view: Viewport,
  tags: StateTag[],
  radius: number,
  obstacles: TagBox[],
): Mark[] {
  const taken = [...obstacles, ...tags.map(({ at }) => squareAt(at, radius))];
  const [leaders, boxes]: Mark[][] = [[], []];
  for (const { at, text, colour } of tags) {
    const size = { width: TAG.advance * text.length + 14, height: TAG.height };
    // Of two tags, the upper one prefers to go up and the lower one down.
    const side = tags.some((other) => other.at.y < at.y) ? 1 : -1;
    // If the point is off the screen, its tag stays at the nearest edge, and the leader line points towards it.
    const target = squareAt(at, radius);
    const box = tagNear(
      view,
      view.shows(at, 0) ? target : boxOnScreen(view, at, target),
      side,
      size,
      taken,
    );
    taken.push(box);
    const end = leaderEnd(at, box);
    const start = polar(at, radius, direction(at, end));
    leaders.push({ stroke: colour, width: 1.2, trace: (pen) => traceSegment(pen, start, end) });
    boxes.push(
      { name: 'tag', fill: 'card', stroke: colour, trace: (pen) => traceBox(pen, box, size, 6) },
      { x: box.x, y: box.y, text, size: TAG.size, colour, mono: true, weight: 600 },
    );
  }
  return [...leaders, ...boxes];
}
