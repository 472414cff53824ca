import type { Notation } from '../../core/text/notation.ts';
import { fitCamera, fittedView } from '../../layout/camera.ts';
import { clamp } from '../../layout/geometry.ts';
import type { Picture } from './picture.ts';
import { SHEET_WIDTH, type Artwork } from './sheet.ts';

/** A large picture is drawn on a sheet enlarged by up to this factor, so that it keeps its detail. */
const MOST_ENLARGED = 3;

/** The whole picture at one moment, for a file. */
export function pictureArtwork<When>(
  picture: Picture<When, unknown>,
  moment: When,
  title: Notation,
): Artwork {
  const { bounds, reach, readableScale, description, legend = [] } = picture;
  const tallness = (bounds.bottom - bounds.top) / (bounds.right - bounds.left);
  const height = Math.round(clamp(SHEET_WIDTH * tallness, reach ? 360 : 280, 700));
  const enlarged = clamp(
    (0.8 * readableScale) / fitCamera(picture, { width: SHEET_WIDTH, height }).k,
    1,
    MOST_ENLARGED,
  );
  const size = { width: SHEET_WIDTH * enlarged, height: height * enlarged };
  const marks = picture.draw(fittedView(picture, size), moment);
  return { ...size, marks, title, description, legend };
}
