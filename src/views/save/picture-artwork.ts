import { cycleName } from '../../core/registers/cycles.ts';
import { describeSettings } from '../../core/settings/describe.ts';
import { counted, formatCount, type Notation } from '../../core/text/notation.ts';
import { fitCamera, viewportOf } from '../../layout/camera.ts';
import { clamp } from '../../layout/geometry.ts';
import { legendFor } from '../picture/legend.ts';
import type { Frame, Picture } from '../picture/picture.ts';
import { SHEET_WIDTH, type Artwork } from './sheet.ts';

/** A large picture is drawn on a larger sheet, up to this many times, so that it keeps its detail. */
const MOST_ENLARGED = 3;

function progressOf({ joining: { cycles, tree } }: Picture, { walk, joins }: Frame): Notation {
  if (walk) return `the walk after ${counted(walk.steps, 'bit')}`;
  if (joins === 0) return 'before any join';
  if (joins === tree.child.length) return 'all joined into one cycle';
  const [child, parent] = [tree.child, tree.parent].map((end) => cycleName(cycles, end[joins - 1]));
  return `join ${formatCount(joins)} of ${formatCount(tree.child.length)}, ${child} into ${parent}, leaving ${counted(cycles.count - joins, 'cycle')}`;
}

/** The whole picture, at the current step. */
export function pictureArtwork(picture: Picture, current: Frame): Artwork {
  const { bounds, reach, joining, readableScale, description } = picture;
  const joins = Math.ceil(current.joins);
  // A finished picture is the result, with no join singled out.
  const isFinished = !current.walk && joins === joining.tree.child.length;
  const frame = { ...current, joins, join: isFinished ? -1 : current.join, pointed: undefined };

  const tallness = (bounds.bottom - bounds.top) / (bounds.right - bounds.left);
  const height = Math.round(clamp(SHEET_WIDTH * tallness, reach ? 360 : 280, 700));
  const enlarged = clamp(
    (0.8 * readableScale) / fitCamera(picture, { width: SHEET_WIDTH, height }).k,
    1,
    MOST_ENLARGED,
  );
  const size = { width: SHEET_WIDTH * enlarged, height: height * enlarged };
  return {
    ...size,
    marks: picture.draw(viewportOf(picture, fitCamera(picture, size), size), frame),
    title: `${describeSettings(joining.settings)}: ${progressOf(picture, frame)}`,
    description,
    legend: legendFor(picture.legend, frame.walk !== undefined),
  };
}
