/** What the TikZ of a picture and the pgfplots of a plot have in common. */

import { color } from 'd3';
import type { Colour, Paint } from '../marks.ts';
import type { Theme } from '../theme.ts';

export const rounded = (value: number): number => Number(value.toFixed(2));

/** The prefix keeps the colours apart from the document's own. */
export const tikzColour = (colour: Colour): string => `db-${colour}`;

/** Defines the colours that `code` uses. */
export function defineColours(code: string, theme: Theme): string[] {
  const used = new Set(code.match(/(?<=[=[]db-)[a-z\d-]+/g) as Colour[] | null);
  return [...used].sort().map((name) => {
    const hex = color(theme(name))!.formatHex().slice(1).toUpperCase();
    return `\\definecolor{${tikzColour(name)}}{HTML}{${hex}}`;
  });
}

/** A paint as TikZ options. `unit` is the length of a pixel in points. */
export function paintOptions(
  { fill, stroke, width = 1, dash, opacity = 1 }: Paint,
  unit: number,
): string[] {
  const pattern = dash?.map((length, i) => `${i % 2 ? 'off' : 'on'} ${rounded(length * unit)}pt`);
  return [
    fill && `fill=${tikzColour(fill)}`,
    stroke && `draw=${tikzColour(stroke)}, line width=${rounded(width * unit)}pt`,
    pattern && `dash pattern=${pattern.join(' ')}`,
    opacity < 1 && `opacity=${rounded(opacity)}`,
  ].filter((option) => typeof option === 'string');
}
