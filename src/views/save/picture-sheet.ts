import { cycleName } from '../../core/cycles.ts';
import { counted, formatCount, type Notation } from '../../core/notation.ts';
import { describeSettings } from '../../core/settings.ts';
import { fitCamera, viewportOf } from '../../layout/camera.ts';
import { clamp, type Size } from '../../layout/geometry.ts';
import { KEY_SIZE, legendFor, type LegendItem } from '../picture/legend.ts';
import type { Mark } from '../picture/marks.ts';
import type { Frame, Picture } from '../picture/picture.ts';

/** A whole picture with its caption and legend, ready for a file. */
export interface Sheet extends Size {
  title: Notation;
  /** Drawn in order, each at its own scale. */
  layers: { marks: Mark[]; scale: number }[];
}

const WIDTH = 960;
const MARGIN = 24;
const FOOT = 88;
/** A large picture is drawn on a larger sheet, up to this many times, so that it keeps its detail. */
const MOST_ENLARGED = 3;
const LEGEND_TEXT = 12.5;
const LEGEND_ROW = 22;

function progressOf({ joining: { cycles, tree } }: Picture, { walk, joins }: Frame): Notation {
  if (walk) return `the walk after ${counted(walk.steps, 'bit')}`;
  if (joins === 0) return 'before any join';
  if (joins === tree.child.length) return 'all joined';
  const [child, parent] = [tree.child, tree.parent].map((end) => cycleName(cycles, end[joins - 1]));
  return `join ${formatCount(joins)} of ${formatCount(tree.child.length)}, ${child} into ${parent}`;
}

/** The legend in as many rows as it needs, and how far below the first row the last one lies. */
function layOutLegend(legend: LegendItem[], top: number): { marks: Mark[]; depth: number } {
  const marks: Mark[] = [];
  let x = MARGIN;
  let y = top;
  for (const { text, key } of legend) {
    // The reader's font is unknown, so the text gets a generous estimate of its width.
    const width = KEY_SIZE.width + 16 + 0.57 * LEGEND_TEXT * text.length;
    if (x + width > WIDTH) {
      x = MARGIN;
      y += LEGEND_ROW;
    }
    marks.push(...key({ x: x + KEY_SIZE.width / 2, y }), {
      x: x + KEY_SIZE.width + 4,
      y,
      text,
      size: LEGEND_TEXT,
      colour: 'muted',
      anchor: 'start',
    });
    x += width;
  }
  return { marks, depth: y - top };
}

export function sheetOf(picture: Picture, current: Frame): Sheet {
  const { bounds, joining, readableScale, description } = picture;
  const joins = Math.ceil(current.joins);
  // A finished picture is the result, with no join singled out.
  const isFinished = !current.walk && joins === joining.tree.child.length;
  const frame = { ...current, joins, join: isFinished ? -1 : current.join };

  const height = Math.round(
    clamp((WIDTH * (bounds.bottom - bounds.top)) / (bounds.right - bounds.left), 280, 700),
  );
  const enlarged = clamp(
    (0.8 * readableScale) / fitCamera(picture, { width: WIDTH, height }).k,
    1,
    MOST_ENLARGED,
  );
  const size = { width: WIDTH * enlarged, height: height * enlarged };
  const view = viewportOf(picture, fitCamera(picture, size), size);

  const title = `${describeSettings(joining.settings)}: ${progressOf(picture, frame)}`;
  const legend = layOutLegend(legendFor(picture.legend, frame.walk !== undefined), height + 62);
  const foot: Mark[] = [
    {
      x: MARGIN,
      y: height + 12,
      text: title,
      size: 17,
      colour: 'ink',
      weight: 600,
      anchor: 'start',
    },
    {
      x: MARGIN,
      y: height + 36,
      text: `${description}.`,
      size: 13,
      colour: 'muted',
      anchor: 'start',
    },
    ...legend.marks,
  ];
  const layers = [
    { marks: picture.draw(view, frame), scale: 1 / enlarged },
    { marks: foot, scale: 1 },
  ];
  return { width: WIDTH, height: height + FOOT + legend.depth, title, layers };
}
