import { latexText } from '../../../core/text/latex.ts';
import type { Notation } from '../../../core/text/notation.ts';
import { DOT_RADIUS, type Plot, type Trace, type Values } from '../plot.ts';
import type { Trimmings } from '../sheet.ts';
import type { Theme } from '../theme.ts';
import { defineColours, paintOptions, tikzColour } from './tikz-paint.ts';

/** The length in points of what is a pixel on screen. */
const UNIT = 0.6;
const POINTS_ON_A_LINE = 8;

const precise = (value: number): number => Number(value.toPrecision(9));

/** A point that is not a number leaves a gap between two stretches. */
function coordinates(stretches: Values[], { isLogarithmicAcross }: Plot): string {
  const point = ([x, y]: Values[number], i: number): string =>
    `${i % POINTS_ON_A_LINE === 0 ? '\n   ' : ''} (${precise(isLogarithmicAcross ? Math.max(1, x) : x)},${precise(y)})`;
  return `coordinates {${stretches.map((stretch) => stretch.map(point).join('')).join(' (nan,nan)')}\n  };`;
}

function dotOptions({ paint, dotRadius = DOT_RADIUS, isLowerBound }: Trace): string[] {
  const shape = isLowerBound
    ? 'mark=triangle, mark size=2.5pt'
    : `mark=*, mark size=${precise(dotRadius * UNIT)}pt`;
  return ['only marks', shape, `color=${tikzColour(paint.stroke!)}`];
}

/** The trace's line, or else its dots, gets the legend's entry. */
function traceCode(trace: Trace, plot: Plot, hasLegend: boolean): string[] {
  const { title, paint, lines = [], dots = [] } = trace;
  const lineOptions = [
    ...paintOptions(paint, UNIT),
    ...(paint.fill ? ['legend image post style={line width=4pt, line cap=butt}'] : []),
  ];
  const parts: [string[], Values[]][] = [
    [lineOptions, lines],
    [dotOptions(trace), dots.length > 0 ? [dots] : []],
  ];
  return parts
    .filter(([, stretches]) => stretches.length > 0)
    .flatMap(([options, stretches], i) => {
      const entry = hasLegend && i === 0 && title;
      const all = entry ? options : [...options, 'forget plot'];
      const code = `  \\addplot[${all.join(', ')}] ${coordinates(stretches, plot)}`;
      return entry ? [code, `  \\addlegendentry{{${latexText(entry)}}}`] : [code];
    });
}

function axisOptions(plot: Plot): string[] {
  const { title, across, xDomain, yDomain, isLogarithmic, isLogarithmicAcross } = plot;
  const [xmin, xmax] = isLogarithmicAcross ? [1, xDomain[1]] : xDomain;
  const [ymin, ymax] = yDomain.map(precise);
  // All the values are whole numbers, so a short axis must not get ticks between them.
  const isShort = ([least, most]: number[]): boolean => most - least < 7;
  return [
    'scale only axis, width=\\plotwidth, height=0.55*\\plotwidth',
    `xlabel={${latexText(across)}}, ylabel={${latexText(title)}}`,
    `xmin=${xmin}, xmax=${xmax}, ymin=${ymin}, ymax=${ymax}`,
    isLogarithmic && 'ymode=log, log basis y=2',
    isLogarithmicAcross && 'xmode=log',
    isShort(xDomain) && 'xtick distance=1',
    !isLogarithmic && isShort(yDomain) && 'ytick distance=1',
    'unbounded coords=jump, scaled y ticks=false, ymajorgrids, font=\\small, line cap=round, line join=round',
  ].filter((option) => typeof option === 'string');
}

/** A plot for pgfplots, with its data in the file. */
export function pgfplotsFile(
  plot: Plot,
  title: Notation,
  { caption, legend }: Trimmings,
  theme: Theme,
): string {
  const options = [
    ...axisOptions(plot),
    ...(caption
      ? [`title={${latexText(title)}}, title style={align=center, text width=\\plotwidth}`]
      : []),
    'legend style={at={(0,-0.25)}, anchor=north west, draw=none, font=\\footnotesize}',
    'legend style={cells={anchor=west}, nodes={text width=0.85*\\plotwidth, align=left, text depth=}}',
  ];
  const body = plot.traces.flatMap((trace) => traceCode(trace, plot, legend)).join('\n');
  return [
    '% Needs \\usepackage{pgfplots} and \\pgfplotsset{compat=1.16}.',
    '\\noindent\\begin{tikzpicture}',
    '\\def\\plotwidth{0.8\\linewidth} % Change this number to resize the plot.',
    ...defineColours(body, theme),
    `\\begin{axis}[\n  ${options.join(',\n  ')}]`,
    body,
    '\\end{axis}',
    '\\end{tikzpicture}\n',
  ].join('\n');
}
