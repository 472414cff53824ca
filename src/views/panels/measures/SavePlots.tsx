import type { ReactNode } from 'react';
import { unicodeText, type Notation } from '../../../core/text/notation.ts';
import { SaveArtworks } from '../../dialogs/save/SaveArtworks.tsx';
import { plotArtwork } from '../../drawing/plot-artwork.ts';
import type { Plot } from '../../drawing/plot.ts';
import type { Artwork } from '../../drawing/sheet.ts';
import { keyOf, nameOf, type Named } from './series.ts';

interface Props {
  plots: Plot[];
  all: Named[];
  stem: string;
  title: Notation;
}

export function SavePlots({ plots, all, stem, title }: Props): ReactNode {
  const compared = all
    .slice(1)
    .map(
      (series) =>
        `, compared with the ${series.role === 'start' ? 'search’s start,' : 'pinned rule'} ${unicodeText(nameOf(series))}`,
    );
  const items = plots.map((plot) => ({
    title: plot.title.replace(/,.*/, ''),
    stem: `${stem}-${plot.id}`,
    make(): Artwork {
      const { description, legend, ...drawing } = plotArtwork(plot, title);
      return {
        ...drawing,
        description: description + compared.join(''),
        legend: [...all.map(keyOf), ...legend],
      };
    },
  }));
  return <SaveArtworks items={items} />;
}
