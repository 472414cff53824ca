import type { ReactNode } from 'react';
import { plainText, type Notation } from '../../../core/text/notation.ts';
import { pgfplotsFile } from '../../drawing/latex/pgfplots-file.ts';
import { plotArtwork } from '../../drawing/plot-artwork.ts';
import type { Plot } from '../../drawing/plot.ts';
import { printed } from '../../drawing/theme.ts';
import { SaveArtworks, type SavedItem } from './SaveArtworks.tsx';
import { TitleSuffix } from './title-suffix.ts';

interface Props {
  plots: Plot[];
  stem: string;
  title: Notation;
  /** Set while the values are still being worked out, or that has been stopped. */
  isUnfinished?: boolean;
  /** The rows that save tables. */
  children: ReactNode;
}

export function SavePlots({ plots, stem, title, isUnfinished, children }: Props): ReactNode {
  const suffix = isUnfinished ? ' (values so far)' : '';
  const items = plots.map((plot): SavedItem => ({
    title: plainText(plot.title).replace(/[,:].*/, ''),
    stem: `${stem}-${plot.id}`,
    artwork: () => plotArtwork(plot, title + suffix),
    tikz: (trimmings) => pgfplotsFile(plot, title + suffix, trimmings, printed),
  }));
  return (
    <>
      {items.length > 0 && <SaveArtworks items={items} />}
      <TitleSuffix value={suffix}>{children}</TitleSuffix>
      {isUnfinished && (
        <p className="note">The work is not finished, so the files hold the values so far.</p>
      )}
    </>
  );
}
