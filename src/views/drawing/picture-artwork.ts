import type { Notation } from '../../core/text/notation.ts';
import { fitCamera, fittedView } from '../../layout/camera.ts';
import { clamp } from '../../layout/geometry.ts';
import type { Picture } from './picture.ts';
import type { Artwork, Page } from './sheet.ts';

/** A large picture is drawn on a sheet enlarged by up to this factor, so that it keeps its detail. */
const MOST_ENLARGED = 3;
/**
 * If a picture would need more than this factor to be readable, it is not enlarged at all, since that would only make its
 * lines faint. The limit is lower for a tree, which gains nothing until its names fit.
 */
const GIVE_UP_FACTOR = { tree: MOST_ENLARGED, other: 10 };

/** The whole picture at one moment, for a file. */
export function pictureArtwork<When>(
  picture: Picture<When, unknown>,
  moment: When,
  title: Notation,
  { width, tallest }: Page,
): Artwork {
  const { bounds, reach, readableScale, description, legend = [] } = picture;
  const tallness = (bounds.bottom - bounds.top) / (bounds.right - bounds.left);
  const height = Math.round(clamp(width * tallness, (reach ? 0.375 : 0.29) * width, tallest));
  const needed = (0.8 * readableScale) / fitCamera(picture, { width, height }).k;
  const enlarged =
    needed > GIVE_UP_FACTOR[reach ? 'tree' : 'other'] ? 1 : clamp(needed, 1, MOST_ENLARGED);
  const size = { width: width * enlarged, height: height * enlarged };
  const marks = picture.draw(fittedView(picture, size), moment);
  return { ...size, sheetWidth: width, marks, title, description, legend };
}
