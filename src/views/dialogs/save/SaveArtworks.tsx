import { useState, type ReactNode } from 'react';
import { pngFile, svgFile } from '../../drawing/sheet-files.tsx';
import { sheetOf, type Artwork, type Trimmings } from '../../drawing/sheet.ts';
import { SaveButton } from './SaveButton.tsx';

interface Props {
  items: { title?: string; stem: string; make: () => Artwork }[];
  /** Renders buttons for more files, which use the same caption and legend options. */
  more?: (trimmings: Trimmings) => ReactNode;
}

/** SVG and PNG buttons for each drawing, with checkboxes for the caption and the legend. */
export function SaveArtworks({ items, more }: Props): ReactNode {
  const [trimmings, setTrimmings] = useState<Trimmings>({ caption: true, legend: true });
  return (
    <>
      {items.map(({ title, stem, make }) => (
        <div key={stem} className="row">
          {Object.entries({ SVG: svgFile, PNG: pngFile }).map(([label, fileOf]) => (
            <SaveButton
              key={label}
              label={label}
              name={title && `${title} as ${label}`}
              fileName={`${stem}.${label.toLowerCase()}`}
              make={() => fileOf(sheetOf(make(), trimmings))}
            />
          ))}
          {title}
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
