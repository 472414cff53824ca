import type { Notation } from '../../core/text/notation.ts';
import type { Label } from './marks.ts';
import { describePlot, legendOfPlot, plotMarks, type Plot } from './plot.ts';
import { IMAGE_PAGE, type Artwork } from './sheet.ts';
import { shiftMarks } from './shift-marks.ts';

const SIZE = { width: 640, height: 300 };
/** The room for an axis's title, above the plot and below it. */
const TITLE_ROOM = 26;

/** A plot as it is saved in a picture: with titles on its axes, and without what is selected on screen. */
export function plotArtwork(plot: Plot, title: Notation): Artwork {
  const { width } = SIZE;
  const height = SIZE.height + 2 * TITLE_ROOM;
  const axisTitle = { size: 11, colour: 'ink', weight: 550 } as const;
  const titles: Label[] = [
    { ...axisTitle, x: 16, y: 0.6 * TITLE_ROOM, text: plot.title, anchor: 'start' },
    { ...axisTitle, x: width / 2, y: height - 0.65 * TITLE_ROOM, text: plot.across },
  ];
  const marks = plotMarks({ ...plot, pointers: undefined }, SIZE);
  return {
    width,
    height,
    sheetWidth: IMAGE_PAGE.width,
    marks: [...shiftMarks(marks, { x: 0, y: TITLE_ROOM }), ...titles],
    title,
    description: describePlot(plot),
    legend: legendOfPlot(plot),
  };
}
