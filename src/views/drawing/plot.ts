import {
  format,
  pairs,
  range,
  scaleLinear,
  scaleLog,
  scaleSymlog,
  type ScaleContinuousNumeric,
} from 'd3';
import type { Point, Size } from '../../layout/geometry.ts';
import type { LegendItem } from './legend.ts';
import type { Label, Mark, Paint } from './marks.ts';
import { batch, tracePoints, traceSegment } from './shapes.ts';

export type Scale = ScaleContinuousNumeric<number, number>;

/** A plot, as marks on a pair of axes. Like a picture, it can go to the screen or to a file. */
export interface Plot {
  /** For file names. */
  id: string;
  title: string;
  /** What the horizontal axis counts. */
  across: string;
  xDomain: [number, number];
  yDomain: [number, number];
  /** Gives the vertical axis a log scale, with ticks at powers of two. `yDomain` must be above 0. */
  isLogarithmic?: boolean;
  /** Gives the horizontal axis a log scale, with ticks at powers of ten. */
  isLogarithmicAcross?: boolean;
  /** Legend entries for anything that the plot draws besides the series. */
  legend?: LegendItem[];
  draw(x: Scale, y: Scale): Mark[];
}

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

export type Values = [n: number, value: number][];

/** A line through the values, with a gap at any whole n that has none. */
export function lineMarks(
  values: Values,
  paint: Paint & { name: string },
  x: Scale,
  y: Scale,
): Mark[] {
  const stretches: Values[] = [values.slice(0, 1)];
  for (const [before, next] of pairs(values))
    if (next[0] <= before[0] + 1) stretches.at(-1)!.push(next);
    else stretches.push([next]);
  return batch(values.length > 0 ? stretches : [], paint, (pen, stretch) =>
    tracePoints(
      pen,
      stretch.map(([n, value]) => ({ x: x(n), y: y(value) })),
    ),
  );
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
    ...plot.draw(x, y),
  ];
}
