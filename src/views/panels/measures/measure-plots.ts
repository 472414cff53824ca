import { max, min, range } from 'd3';
import type { Envelope } from '../../../core/measures/balance.ts';
import type { Measures } from '../../../core/measures/measure.ts';
import type { Point } from '../../../layout/geometry.ts';
import type { Mark, Paint, Pen } from '../../drawing/marks.ts';
import type { Plot } from '../../drawing/plot.ts';
import { tracePoints } from '../../drawing/shapes.ts';

/** The current rule first, then the pinned one if there is one. */
export const SERIES: (Paint & { name: string })[] = [
  { name: 'current', stroke: 'ink', width: 1.4 },
  { name: 'pinned', stroke: 'pinned', width: 1.4, dash: [4, 2] },
];

function envelopePlot(id: string, title: string, across: string, envelopes: Envelope[]): Plot {
  const [{ low, stride }] = envelopes;
  const draw: Plot['draw'] = (x, y) =>
    envelopes.map((envelope, series): Mark => {
      const edge = (values: Int32Array): Point[] =>
        Array.from(values, (value, i) => ({ x: x((i + 1) * stride), y: y(value) }));
      const { name, stroke } = SERIES[series];
      if (stride === 1)
        return { ...SERIES[series], trace: (pen) => tracePoints(pen, edge(envelope.low)) };
      // Where a pixel covers many terms, the band spans all their values.
      const outline = [...edge(envelope.low), ...edge(envelope.high).reverse()];
      return {
        name,
        stroke,
        fill: stroke,
        width: 0.6,
        opacity: 0.6,
        trace: (pen) => tracePoints(pen, outline),
      };
    });
  return {
    id,
    title,
    across,
    xDomain: [0, low.length * stride],
    yDomain: [
      Math.min(
        -1,
        min(envelopes, (each) => min(each.low))!,
      ),
      Math.max(
        1,
        max(envelopes, (each) => max(each.high))!,
      ),
    ],
    draw,
  };
}

function runPlot(runs: number[][]): Plot {
  const longest = runs[0].length - 1;
  const draw: Plot['draw'] = (x, y) =>
    runs.map((counts, series): Mark => {
      const width = (0.76 * (x(1) - x(0))) / runs.length;
      const trace = (pen: Pen): void =>
        range(1, longest + 1).forEach((length) =>
          pen.rect(
            x(length - 0.38) + series * width,
            y(counts[length]),
            width,
            y(0) - y(counts[length]),
          ),
        );
      return { ...SERIES[series], width: 1, fill: series === 0 ? 'ink' : undefined, trace };
    });
  return {
    id: 'runs',
    title: 'Number of runs',
    across: 'length, on a log scale',
    xDomain: [0.5, longest + 0.5],
    yDomain: [0, max(runs[0])!],
    isLogarithmic: true,
    draw,
  };
}

export function measurePlots(all: Measures[]): Plot[] {
  const correlations = all.flatMap((each) => each.autocorrelation ?? []);
  return [
    envelopePlot(
      'balance',
      'Running balance, ones − zeros,',
      'bits read',
      all.map((each) => each.balance),
    ),
    ...(correlations.length > 0
      ? [
          envelopePlot(
            'autocorrelation',
            'Autocorrelation',
            'shift, to half the period',
            correlations,
          ),
        ]
      : []),
    runPlot(all.map((each) => each.runs)),
  ];
}
