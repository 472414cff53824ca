import { easeSinInOut } from 'd3';
import { clamp, mixPoints, type Point } from '../../../layout/geometry.ts';
import type { JoiningPicture, Moment } from '../../drawing/picture.ts';

/** The camera reaches a join within this fraction of the step, in time to show the join happen. */
const TRAVELLING_PART = 0.45;

/** The point on which the camera centres in Follow mode. It depends only on the moment, so scrubbing works too. */
export function focusOf(picture: JoiningPicture, { walk, joins, join }: Moment): Point {
  if (walk) {
    const [from, to] = [walk.state, walk.next].map((state) => picture.locate({ state }));
    return mixPoints(from, to, walk.between);
  }
  if (picture.joining.tree.child.length === 0) return picture.locate({ cycle: 0 });
  const [from, to] = [join - 1, join].map((each) => picture.locate({ join: Math.max(0, each) }));
  return mixPoints(from, to, easeSinInOut(clamp((joins - join) / TRAVELLING_PART, 0, 1)));
}
