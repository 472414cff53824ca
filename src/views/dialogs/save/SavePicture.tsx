import type { ReactNode } from 'react';
import type { Notation } from '../../../core/text/notation.ts';
import { pictureArtwork } from '../../drawing/picture-artwork.ts';
import type { Picture } from '../../drawing/picture.ts';
import type { Trimmings } from '../../drawing/sheet.ts';
import { SaveArtworks } from './SaveArtworks.tsx';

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
  return (
    <>
      <h3>This picture, whole, at this step and in this theme</h3>
      <SaveArtworks
        items={[{ stem, make: () => pictureArtwork(picture, moment, title) }]}
        more={more}
      />
    </>
  );
}
