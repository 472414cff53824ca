import {
  format,
  pairs,
  range,
  scaleLinear,
  scaleLog,
  scaleSymlog,
  type ScaleContinuousNumeric,
} from 'd3';
import type { Notation } from '../../core/text/notation.ts';
import type { Point, Size } from '../../layout/geometry.ts';
import { lineKey, type LegendItem } from './legend.ts';
import type { Label, Mark, Paint } from './marks.ts';
import { batch, traceCircle, tracePoints, traceSegment } from './shapes.ts';

export type Scale = ScaleContinuousNumeric<number, number>;

export type Values = [x: number, y: number][];

/** One series of a plot, as data. */
export interface Trace {
  /** It becomes `data-name` in the SVG. */
  name: string;
  /** Its entry in the legend, if it has one. */
  title?: Notation;
  /** With a `fill`, each line is the outline of a band. */
  paint: Paint;
  lines?: Values[];
  dots?: Values;
  dotRadius?: number;
  /** Set if the true values may be higher. Each dot is then an arrowhead that points up. */
  isLowerBound?: boolean;
}

/** A plot is data, so that it can become marks, for the screen and for pictures, or a file for pgfplots. */
export interface Plot {
  /** For file names. */
  id: string;
  /** What the vertical axis and the horizontal one count. */
  title: Notation;
  across: string;
  /** How to read it, such as "on a log scale". */
  note?: string;
  xDomain: [number, number];
  yDomain: [number, number];
  /** Gives the vertical axis a log scale, with ticks at powers of two. `yDomain` must be above 0. */
  isLogarithmic?: boolean;
  /** Gives the horizontal axis a log scale, with ticks at powers of ten. */
  isLogarithmicAcross?: boolean;
  traces: Trace[];
  /** Marks for the screen only, such as a ring round what is selected. */
  pointers?(x: Scale, y: Scale): Mark[];
}

export const describePlot = ({ title, across, note }: Plot): Notation =>
  `${title} by ${across}${note ? `, ${note}` : ''}`;

const MARGIN = { top: 8, right: 14, bottom: 20, left: 46 };

function powersOfTwo([least, most]: [number, number], count: number): number[] {
  const [first, last] = [Math.ceil(Math.log2(least)), Math.floor(Math.log2(most))];
  const stride = Math.max(1, Math.ceil((last - first) / count));
  return range(first, last + 1, stride).map((power) => 2 ** power);
}

function powersOfTen(most: number): number[] {
  const powers = most < 1e5 ? [10, 100, 1e3, 1e4] : [100, 1e4, 1e6, 1e8];
  return [0, ...powers.filter((tick) => tick <= most)];
}

export function scalesOf(plot: Plot, { width, height }: Size): [x: Scale, y: Scale] {
  return [
    (plot.isLogarithmicAcross ? scaleSymlog() : scaleLinear())
      .domain(plot.xDomain)
      .range([MARGIN.left + 6, width - MARGIN.right]),
    (plot.isLogarithmic ? scaleLog() : scaleLinear())
      .domain(plot.yDomain)
      .range([height - MARGIN.bottom, MARGIN.top]),
  ];
}

function tickLabel(value: number, at: Point, anchor: Label['anchor']): Label {
  const text = format(Math.abs(value) < 1e5 ? ',' : '.3~s')(value);
  return { ...at, text, size: 10, colour: 'muted', anchor };
}

/** A line through the values, with a gap at any whole n that has none. */
export function linesThrough(values: Values): Values[] {
  const lines: Values[] = values.length > 0 ? [values.slice(0, 1)] : [];
  for (const [before, next] of pairs(values))
    if (next[0] <= before[0] + 1) lines.at(-1)!.push(next);
    else lines.push([next]);
  return lines;
}

export const DOT_RADIUS = 2.4;

function dotMarks({ paint, dotRadius = DOT_RADIUS, isLowerBound }: Trace, dots: Point[]): Mark[] {
  const { stroke, opacity } = paint;
  if (!isLowerBound)
    return batch(dots, { fill: stroke, opacity }, (pen, at) => traceCircle(pen, at, dotRadius));
  return batch(dots, { stroke, width: 1.4 }, (pen, { x, y }) =>
    tracePoints(pen, [
      { x: x - 4, y: y + 3 },
      { x, y: y - 3 },
      { x: x + 4, y: y + 3 },
    ]),
  );
}

function traceMarks(trace: Trace, x: Scale, y: Scale): Mark[] {
  const { name, paint, lines = [], dots = [] } = trace;
  const placed = (values: Values): Point[] => values.map((at) => ({ x: x(at[0]), y: y(at[1]) }));
  return [
    ...batch(lines, { ...paint, name }, (pen, line) => tracePoints(pen, placed(line))),
    ...dotMarks(trace, placed(dots)),
  ];
}

export function legendOfPlot({ traces }: Plot): LegendItem[] {
  return traces.flatMap((trace): LegendItem[] => {
    const { title, paint, lines } = trace;
    if (!title) return [];
    if (!lines) return [{ text: title, key: (at) => dotMarks(trace, [at]) }];
    return [lineKey(title, paint.fill ? { ...paint, width: 6 } : paint)];
  });
}

export function plotMarks(plot: Plot, size: Size): Mark[] {
  const { width, height } = size;
  const [x, y] = scalesOf(plot, size);
  const yTicks = plot.isLogarithmic
    ? powersOfTwo(plot.yDomain, height / 32)
    : y.ticks(Math.max(2, height / 32)).filter(Number.isInteger);
  const xTicks = plot.isLogarithmicAcross
    ? powersOfTen(plot.xDomain[1])
    : x.ticks(width / (plot.xDomain[1] < 100 ? 45 : 90)).filter(Number.isInteger);
  return [
    ...batch(yTicks, { stroke: 'line' }, (pen, tick) =>
      traceSegment(
        pen,
        { x: MARGIN.left, y: y(tick) },
        { x: width - MARGIN.right + 6, y: y(tick) },
      ),
    ),
    ...yTicks.map((tick) => tickLabel(tick, { x: MARGIN.left - 4, y: y(tick) }, 'end')),
    ...xTicks.map((tick) => tickLabel(tick, { x: x(tick), y: height - 8 }, 'middle')),
    ...plot.traces.flatMap((trace) => traceMarks(trace, x, y)),
    ...(plot.pointers?.(x, y) ?? []),
  ];
}
