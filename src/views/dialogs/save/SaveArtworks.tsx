import { useState, type ReactNode } from 'react';
import { pngFile, svgFile } from '../../drawing/sheet-files.tsx';
import { sheetOf, type Artwork, type Trimmings } from '../../drawing/sheet.ts';
import { SaveButton } from './SaveButton.tsx';

export interface SavedItem {
  title?: string;
  /** The file's name without its extension. */
  stem: string;
  artwork: () => Artwork;
  tikz: (trimmings: Trimmings) => string;
}

interface Props {
  items: SavedItem[];
  /** Renders buttons for more files, which use the same caption and legend options. */
  more?: (trimmings: Trimmings) => ReactNode;
}

type MakeFile = (item: SavedItem, trimmings: Trimmings) => string | Blob | Promise<Blob>;

const FORMATS: [label: string, extension: string, MakeFile][] = [
  ['SVG', 'svg', ({ artwork }, trimmings) => svgFile(sheetOf(artwork(), trimmings))],
  ['PNG', 'png', ({ artwork }, trimmings) => pngFile(sheetOf(artwork(), trimmings))],
  ['TikZ', 'tex', ({ tikz }, trimmings) => tikz(trimmings)],
];

/** A button for each format of each drawing, with checkboxes for the caption and the legend. */
export function SaveArtworks({ items, more }: Props): ReactNode {
  const [trimmings, setTrimmings] = useState<Trimmings>({ caption: true, legend: true });
  return (
    <>
      {items.map((item) => (
        <div key={item.stem} className="row">
          {FORMATS.map(([label, extension, makeFile]) => (
            <SaveButton
              key={label}
              label={label}
              name={item.title && `${item.title} as ${label}`}
              fileName={`${item.stem}.${extension}`}
              make={() => makeFile(item, trimmings)}
            />
          ))}
          {item.title}
        </div>
      ))}
      {more?.(trimmings)}
      <div className="row">
        {(['caption', 'legend'] as const).map((part) => (
          <label key={part} className="check">
            <input
              type="checkbox"
              checked={trimmings[part]}
              onChange={({ target }) => setTrimmings({ ...trimmings, [part]: target.checked })}
            />
            With its {part}
          </label>
        ))}
      </div>
    </>
  );
}
