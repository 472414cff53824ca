import type { ReactNode } from 'react';
import { describeRule } from '../../../core/settings/describe.ts';
import { unicodeText, type Notation } from '../../../core/text/notation.ts';
import { SaveArtworks } from '../../dialogs/save/SaveArtworks.tsx';
import { plotMarks, type Plot } from '../../drawing/plot.ts';
import type { Artwork } from '../../drawing/sheet.ts';
import { keyOf, type Series } from './series.ts';

const SIZE = { width: 640, height: 300 };

interface Props {
  plots: Plot[];
  all: Pick<Series, 'role' | 'settings'>[];
  stem: string;
  title: Notation;
}

export function SavePlots({ plots, all, stem, title }: Props): ReactNode {
  const compared = all
    .slice(1)
    .map(
      ({ role, settings }) =>
        `, compared with the ${role === 'start' ? 'search’s start,' : 'pinned rule'} ${unicodeText(describeRule(settings))}`,
    );
  const items = plots.map((plot) => ({
    title: plot.title.replace(/,.*/, ''),
    stem: `${stem}-${plot.id}`,
    make: (): Artwork => ({
      ...SIZE,
      marks: plotMarks(plot, SIZE),
      title,
      description: `${plot.title} by ${plot.across}${compared.join('')}`,
      legend: [...all.map(keyOf), ...(plot.legend ?? [])],
    }),
  }));
  return <SaveArtworks items={items} />;
}
