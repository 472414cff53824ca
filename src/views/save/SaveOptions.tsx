import { useState, type ReactNode } from 'react';
import { fileStem } from '../../core/export/file-name.ts';
import { messageOf } from '../../core/input-error.ts';
import { MAX_TIKZ_ORDER } from '../../core/limits.ts';
import { tidyTree } from '../../layout/tidy-tree.ts';
import { useView } from '../../state/view.ts';
import type { Picture } from '../picture/picture.ts';
import { useFrame } from '../picture/use-frame.ts';
import { saveFile } from '../../state/save-file.ts';
import { sheetOf } from './picture-sheet.ts';
import { pngFile, svgFile } from './sheet-files.tsx';
import { pairsCsv, treeDot, treeJson, treeTikz } from './tree-files.ts';

type Content = string | Blob | Promise<Blob>;

export default function SaveOptions({ picture }: { picture: Picture }): ReactNode {
  const { joining } = picture;
  const frame = useFrame(joining);
  const tab = useView((view) => view.tab);
  const [failure, setFailure] = useState<string>();
  const fitsTex = joining.cycles.n <= MAX_TIKZ_ORDER;

  async function save(ending: string, make: () => Content): Promise<void> {
    try {
      const content = await make();
      saveFile(
        `${fileStem(joining.settings)}-${ending}`,
        content instanceof Blob ? content : new Blob([content]),
      );
      setFailure(undefined);
    } catch (error) {
      setFailure(`Nothing was saved. ${messageOf(error)}`);
    }
  }

  const option = (
    label: string,
    ending: string,
    make: () => Content,
    isOffered = true,
  ): ReactNode => (
    <button disabled={!isOffered} onClick={() => void save(ending, make)}>
      {label}
    </button>
  );

  return (
    <>
      <h3>This picture, whole, with its legend and caption</h3>
      <div className="row">
        {option('SVG', `${tab}.svg`, () => svgFile(sheetOf(picture, frame)))}
        {option('PNG', `${tab}.png`, () => pngFile(sheetOf(picture, frame)))}
        <span className="muted small">At the current step, in the current theme.</span>
      </div>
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
          In a spreadsheet, import the bits as text to keep leading zeros.
        </span>
      </div>
      {failure && (
        <p className="error" role="alert">
          {failure}
        </p>
      )}
    </>
  );
}
