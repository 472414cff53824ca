import { max, min } from 'd3';
import type { Plot, Trace, Values } from '../../drawing/plot.ts';
import { nameOf, PAINTS, type Series } from './series.ts';

type Measured = 'balance' | 'autocorrelation';

/** Sorts the search's starting tree first, so that it is drawn under the other series. */
const startFirst = (a: Series, b: Series): number =>
  Number(b.role === 'start') - Number(a.role === 'start');

function envelopeTrace(id: Measured, series: Series, all: Series[]): Trace {
  const { role, measures } = series;
  const { low, high, stride } = measures[id]!;
  const edge = (values: Int32Array): Values =>
    Array.from(values, (value, i) => [(i + 1) * stride, value]);
  const named = { name: role, title: nameOf(series) };
  if (stride === 1) return { ...named, paint: PAINTS[role], lines: [edge(low)] };
  // Each point covers several terms, so draw a band from their minimum to their maximum.
  const { stroke } = PAINTS[role];
  const isOverStart = role === 'current' && all.some((each) => each.role === 'start');
  const opacity = isOverStart ? 0.9 : all.length > 2 ? 0.4 : 0.6;
  return {
    ...named,
    paint: { stroke, fill: stroke, width: 0.6, opacity },
    lines: [[...edge(low), ...edge(high).reverse()]],
  };
}

function envelopePlot(id: Measured, title: string, across: string, all: Series[]): Plot {
  const envelopes = all.map(({ measures }) => measures[id]!);
  const [{ low, stride }] = envelopes;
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
    traces: all.toSorted(startFirst).map((series) => envelopeTrace(id, series, all)),
  };
}

/** The peak is often one thin spike at the plot's edge, so lines mark its height on both sides of zero. */
function correlationPlot(all: Series[]): Plot {
  const plot = envelopePlot('autocorrelation', 'Autocorrelation', 'shift', all);
  const highest = 1.05 * max(all, ({ measures }) => measures.peakAutocorrelation)!;
  const peaks = all.map(({ role, measures: { peakAutocorrelation: peak } }): Trace => ({
    name: 'peak',
    paint: { ...PAINTS[role], width: 1, dash: [1, 3] },
    lines: [peak, -peak].map((value) => plot.xDomain.map((shift) => [shift, value])),
  }));
  return {
    ...plot,
    note: 'with its peak dotted',
    yDomain: [-highest, highest],
    traces: [...peaks, ...plot.traces],
  };
}

export function measurePlots(all: Series[]): Plot[] {
  return [
    envelopePlot('balance', 'Running balance, ones − zeros', 'bits read', all),
    ...(all[0].measures.autocorrelation ? [correlationPlot(all)] : []),
  ];
}
