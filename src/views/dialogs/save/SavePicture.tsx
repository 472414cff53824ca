import type { ReactNode } from 'react';
import type { Notation } from '../../../core/text/notation.ts';
import { tikzFile } from '../../drawing/latex/tikz-file.ts';
import { pictureArtwork } from '../../drawing/picture-artwork.ts';
import type { Picture } from '../../drawing/picture.ts';
import {
  ARTICLE_PAGE,
  IMAGE_PAGE,
  sheetOf,
  type Artwork,
  type Page,
  type Trimmings,
} from '../../drawing/sheet.ts';
import { printed } from '../../drawing/theme.ts';
import { SaveArtworks, type SavedItem } from './SaveArtworks.tsx';

interface Props<When> {
  picture: Picture<When, unknown>;
  moment: When;
  /** The file's name without its extension. */
  stem: string;
  title: Notation;
  more?: (trimmings: Trimmings) => ReactNode;
}

export default function SavePicture<When>({
  picture,
  moment,
  stem,
  title,
  more,
}: Props<When>): ReactNode {
  const artworkOn = (page: Page): Artwork => pictureArtwork(picture, moment, title, page);
  const item: SavedItem = {
    stem,
    artwork: () => artworkOn(IMAGE_PAGE),
    tikz: (trimmings) => tikzFile(sheetOf(artworkOn(ARTICLE_PAGE), trimmings), printed),
  };
  return (
    <>
      <h3>This picture, whole, at this step</h3>
      <SaveArtworks items={[item]} more={more} />
    </>
  );
}
