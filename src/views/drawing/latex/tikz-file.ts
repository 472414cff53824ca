/** Paints marks as TikZ. A pixel is a point, and the whole picture is then resized to the text. */

import { MAX_TIKZ_CHARACTERS } from '../../../core/limits.ts';
import { InputError } from '../../../core/text/input-error.ts';
import { latexText } from '../../../core/text/latex.ts';
import { BASELINE, type Label, type Shape } from '../marks.ts';
import type { Sheet } from '../sheet.ts';
import type { Theme } from '../theme.ts';
import { mergeOverlays } from './overlays.ts';
import { defineColours, paintOptions, rounded, tikzColour } from './tikz-paint.ts';
import { tikzPath } from './tikz-pen.ts';

/** The greatest height, for a width of 1. An article's text is 345 pt by 550 pt, and a figure needs room for its caption. */
const TALLEST = { article: 1.4, slide: 0.78 };

/** Text is set at this size and scaled, since TeX's own fonts come in only a few sizes. */
const FONT_SIZE = 10;
const ANCHORS = { start: 'base west', middle: 'base', end: 'base east' };

/** TikZ cannot outline text, so a halo is eight copies in the background's colour. */
const HALO_MACRO = [
  '\\def\\halo#1#2#3{\\foreach \\angle in {0,45,...,315}',
  `  \\node[#1, text=${tikzColour('card')}, shift={(\\angle:1.3pt)}] at (#2) {#3};`,
  '  \\node[#1] at (#2) {#3};}',
];

function shapeCode(shape: Shape, scale: number): string {
  const path = tikzPath(shape, scale);
  return (
    path &&
    `\\path[${paintOptions(shape, scale).join(', ')}] ${path};${shape.name ? ` % ${shape.name}` : ''}`
  );
}

function labelCode(label: Label, scale: number): string {
  const { x, y, size, colour, weight = 400, mono, anchor = 'middle', halo, opacity } = label;
  const options = [
    `text=${tikzColour(colour)}`,
    `scale=${Number(((size * scale) / FONT_SIZE).toPrecision(3))}`,
    ...(anchor === 'middle' ? [] : [`anchor=${ANCHORS[anchor]}`]),
    ...paintOptions({ opacity }, scale),
  ].join(', ');
  const at = `${rounded(x * scale)},${rounded((y + BASELINE * size) * scale)}`;
  // TeX's own typewriter font has no bold.
  const text = (mono ? '\\ttfamily ' : weight > 500 ? '\\bfseries ' : '') + latexText(label.text);
  return halo ? `\\halo{${options}}{${at}}{${text}}` : `\\node[${options}] at (${at}) {${text}};`;
}

/** One line of TikZ for each mark. */
const linesOf = ({ layers }: Sheet): string[] =>
  layers
    .flatMap(({ marks, scale }) =>
      marks
        .filter(({ opacity }) => opacity !== 0)
        .map((mark) => ('trace' in mark ? shapeCode(mark, scale) : labelCode(mark, scale))),
    )
    .filter(Boolean);

function refuseIfHuge(lines: string[]): void {
  if (lines.join('').length > MAX_TIKZ_CHARACTERS)
    throw new InputError(
      'This is too large for TeX’s memory. Lower n, or save it as SVG, PNG or GIF.',
    );
}

function picture(
  { width, height }: Sheet,
  lines: string[],
  tallest: number,
  theme: Theme,
): string[] {
  refuseIfHuge(lines);
  const share = Math.floor(100 * Math.min(1, (tallest * width) / height)) / 100;
  const body = [...(lines.some((line) => line.includes('\\halo')) ? HALO_MACRO : []), ...lines];
  return [
    `\\noindent\\resizebox{${share}\\linewidth}{!}{% Change this number to resize the picture.`,
    '\\begin{tikzpicture}[x=1pt, y=-1pt, line cap=round, line join=round,',
    `  every node/.style={anchor=base, inner sep=0, font=\\fontsize{${FONT_SIZE}}{${FONT_SIZE}}\\sffamily}]`,
    ...defineColours(body.join('\n'), theme),
    `\\clip (0,0) rectangle (${width},${height});`,
    ...body,
    '\\end{tikzpicture}}%',
  ];
}

export function tikzFile(sheet: Sheet, theme: Theme): string {
  const head = [`% ${latexText(sheet.title)}`, '% Needs \\usepackage{tikz}.'];
  return `${[...head, ...picture(sheet, linesOf(sheet), TALLEST.article, theme)].join('\n')}\n`;
}

/** A Beamer document with one frame, which has a slide for each sheet. The sheets must have the same size. */
export function beamerFile(sheets: (() => Sheet)[], theme: Theme): string {
  const lines = mergeOverlays(
    sheets.map((sheet) => () => linesOf(sheet())),
    refuseIfHuge,
  );
  return [
    '% Compile this as it is, or copy the frame into your own talk.',
    '\\documentclass{beamer}',
    '\\usepackage{tikz}',
    '\\setbeamertemplate{navigation symbols}{}',
    '\\begin{document}',
    `\\begin{frame}<1-${sheets.length}>[fragile]`,
    '\\centering',
    ...picture(sheets[0](), lines, TALLEST.slide, theme),
    '\\end{frame}',
    '\\end{document}\n',
  ].join('\n');
}
