import { plainText, wrapWords, type Notation } from '../../core/text/notation.ts';
import type { Size } from '../../layout/geometry.ts';
import { KEY_SIZE, type LegendItem } from './legend.ts';
import type { Colour, Mark } from './marks.ts';

/** A drawing, with the caption and legend that may go under it. */
export interface Artwork extends Size {
  /** The drawing is scaled to this width. */
  sheetWidth: number;
  marks: Mark[];
  title: Notation;
  description: Notation;
  legend: LegendItem[];
}

export interface Trimmings {
  caption: boolean;
  legend: boolean;
}

/** A drawing laid out with its caption and legend, ready to be saved as a file. */
export interface Sheet extends Size {
  title: Notation;
  /** Drawn in order, each at its own scale. */
  layers: { marks: Mark[]; scale: number }[];
}

/** The width and the greatest height, in pixels, at which a picture is drawn for one kind of file. The narrower it is, the larger the lettering comes out. */
export interface Page {
  width: number;
  tallest: number;
}

export const IMAGE_PAGE: Page = { width: 960, tallest: 700 };
export const ARTICLE_PAGE: Page = { width: 540, tallest: 680 };
export const SLIDE_PAGE: Page = { width: 720, tallest: 440 };

const MARGIN = 24;
const LEGEND_TEXT = 12.5;
const [ROW, LINE] = [24, 18];

/** A generous estimate of a text's width, since the font in which the file will be viewed is unknown. */
const widthOf = (text: Notation, size: number): number => 0.57 * size * plainText(text).length;

export function sheetOf(artwork: Artwork, trimmings: Trimmings): Sheet {
  const { sheetWidth } = artwork;
  const scale = sheetWidth / artwork.width;
  const top = Math.round(artwork.height * scale);
  const foot: Mark[] = [];
  let y = top - ROW / 2;
  function write(x: number, text: Notation, size: number, colour: Colour, weight?: number): void {
    const shrink = Math.min(1, (sheetWidth - x) / widthOf(text, size));
    foot.push({ x, y, text, size: shrink * size, colour, weight, anchor: 'start' });
  }

  if (trimmings.caption) {
    y += ROW;
    write(MARGIN, artwork.title, 17, 'ink', 600);
    y += ROW - LINE;
    const fits = (line: Notation): boolean => widthOf(line, 13) <= sheetWidth - MARGIN;
    for (const line of wrapWords(`${artwork.description}.`.split(' '), fits)) {
      y += LINE;
      write(MARGIN, line, 13, 'muted');
    }
  }
  let x = sheetWidth;
  for (const { text, key } of trimmings.legend ? artwork.legend : []) {
    const width = KEY_SIZE.width + 16 + widthOf(text, LEGEND_TEXT);
    if (x + width > sheetWidth) [x, y] = [MARGIN, y + ROW];
    foot.push(...key({ x: x + KEY_SIZE.width / 2, y }));
    write(x + KEY_SIZE.width + 4, text, LEGEND_TEXT, 'muted');
    x += width;
  }
  return {
    width: sheetWidth,
    height: foot.length > 0 ? y + ROW : top,
    title: artwork.title,
    layers: [
      { marks: artwork.marks, scale },
      { marks: foot, scale: 1 },
    ],
  };
}
