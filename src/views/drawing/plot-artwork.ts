import type { Notation } from '../../core/text/notation.ts';
import { plotMarks, type Plot } from './plot.ts';
import type { Artwork } from './sheet.ts';

const SIZE = { width: 640, height: 300 };

/** A plot as it is saved in a file. */
export const plotArtwork = (plot: Plot, title: Notation): Artwork => ({
  ...SIZE,
  marks: plotMarks(plot, SIZE),
  title,
  description: `${plot.title} by ${plot.across}`,
  legend: plot.legend ?? [],
});
