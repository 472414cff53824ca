import type { ReactNode } from 'react';
import { fileStem } from '../../core/export/file-name.ts';
import { treeJson } from '../../core/tree-files/tree-file.ts';
import { MAX_TIKZ_ORDER } from '../../core/limits.ts';
import { tidyTree } from '../../layout/tidy-tree.ts';
import { useView } from '../../state/view.ts';
import type { Picture } from '../picture/picture.ts';
import { useFrame } from '../picture/use-frame.ts';
import { pictureArtwork } from './picture-artwork.ts';
import { SaveArtworks } from './SaveArtworks.tsx';
import { SaveButton } from './SaveButton.tsx';
import { pairsCsv, treeDot, treeTikz } from './tree-files.ts';

export default function SaveOptions({ picture }: { picture: Picture }): ReactNode {
  const { joining } = picture;
  const frame = useFrame(joining);
  const tab = useView((view) => view.tab);
  const stem = fileStem(joining.settings);
  const fitsTex = joining.cycles.n <= MAX_TIKZ_ORDER;

  const option = (
    label: string,
    ending: string,
    make: () => string,
    isOffered = true,
  ): ReactNode => (
    <SaveButton label={label} fileName={`${stem}-${ending}`} make={make} disabled={!isOffered} />
  );

  return (
    <>
      <h3>This picture, whole, at this step and in this theme</h3>
      <SaveArtworks
        items={[{ stem: `${stem}-${tab}`, make: () => pictureArtwork(picture, frame) }]}
      />
      <h3>The spanning tree</h3>
      <div className="row">
        {option('JSON', 'tree.json', () => treeJson(joining))}
        {option('DOT', 'tree.dot', () => treeDot(joining))}
        {option(
          'TikZ',
          'tree.tex',
          () => treeTikz(joining, picture.treeLayout ?? tidyTree(joining.tree)),
          fitsTex,
        )}
        {!fitsTex && (
          <span className="muted small">
            TikZ is offered up to n = {MAX_TIKZ_ORDER}; use DOT here.
          </span>
        )}
      </div>
      <h3>The conjugate pairs</h3>
      <div className="row">
        {option('CSV', 'pairs.csv', () => pairsCsv(joining))}
        <span className="muted small">
          In a spreadsheet, use the columns that end in _text: they keep their leading zeros.
        </span>
      </div>
    </>
  );
}
