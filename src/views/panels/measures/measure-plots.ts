import { max, min } from 'd3';
import type { Point } from '../../../layout/geometry.ts';
import type { Mark } from '../../drawing/marks.ts';
import type { Plot } from '../../drawing/plot.ts';
import { batch, tracePoints } from '../../drawing/shapes.ts';
import { ROLES, type Series } from './series.ts';

/** Sorts the search's starting tree first, so that it is drawn under the other series. */
const startFirst = (a: Series, b: Series): number =>
  Number(b.role === 'start') - Number(a.role === 'start');

function envelopePlot(
  id: 'balance' | 'autocorrelation',
  title: string,
  across: string,
  all: Series[],
): Plot {
  const envelopes = all.map(({ measures }) => measures[id]!);
  const [{ low, stride }] = envelopes;
  const draw: Plot['draw'] = (x, y) =>
    all.toSorted(startFirst).map(({ role: name, measures }): Mark => {
      const [envelope, { paint }] = [measures[id]!, ROLES[name]];
      const edge = (values: Int32Array): Point[] =>
        Array.from(values, (value, i) => ({ x: x((i + 1) * stride), y: y(value) }));
      const { stroke } = paint;
      if (stride === 1)
        return { ...paint, name, trace: (pen) => tracePoints(pen, edge(envelope.low)) };
      // Each point covers several terms, so draw a band from their minimum to their maximum.
      const outline = [...edge(envelope.low), ...edge(envelope.high).reverse()];
      return {
        name,
        stroke,
        fill: stroke,
        width: 0.6,
        opacity: name === 'current' && all.some(({ role }) => role === 'start') ? 0.9 : 0.6,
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

/** The peak is often one thin spike at the plot's edge, so lines mark its height on both sides of zero. */
function correlationPlot(all: Series[]): Plot {
  const plot = envelopePlot('autocorrelation', 'Autocorrelation', 'shift', all);
  const highest = 1.05 * max(all, ({ measures }) => measures.peakAutocorrelation)!;
  const draw: Plot['draw'] = (x, y) => [
    ...all.flatMap(({ role, measures: { peakAutocorrelation: peak } }) =>
      batch([peak, -peak], { ...ROLES[role].paint, width: 1, dash: [1, 3] }, (pen, value) =>
        tracePoints(
          pen,
          plot.xDomain.map((shift) => ({ x: x(shift), y: y(value) })),
        ),
      ),
    ),
    ...plot.draw(x, y),
  ];
  return {
    ...plot,
    title: 'Autocorrelation, with its peak dotted,',
    yDomain: [-highest, highest],
    draw,
  };
}

export function measurePlots(all: Series[]): Plot[] {
  return [
    envelopePlot('balance', 'Running balance, ones − zeros,', 'bits read', all),
    ...(all[0].measures.autocorrelation ? [correlationPlot(all)] : []),
  ];
}
