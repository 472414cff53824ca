import { extent } from 'd3';
import { MAX_SURVEY_ORDER, MIN_ORDER } from '../../../core/limits.ts';
import { BEST_LINEAR } from '../../../core/measures/best-linear.ts';
import {
  MEASURES,
  plottedAs,
  SHOWN_MEASURES,
  type MeasureName,
} from '../../../core/measures/catalogue.ts';
import type { Settings } from '../../../core/settings/settings.ts';
import { listOrders } from '../../../core/survey/orders.ts';
import { lineKey } from '../../drawing/legend.ts';
import { linesThrough, type Plot, type Trace, type Values } from '../../drawing/plot.ts';
import { batch, circle, tracePoints } from '../../drawing/shapes.ts';
import type { RuleSurvey } from '../../use-rule-survey.ts';
import { nameOf, PAINTS, type Role } from './series.ts';

export interface SurveySeries extends RuleSurvey {
  role: Role;
  settings: Settings;
  orders: number[];
}

const BOUND = {
  name: 'bound',
  title: 'bound for any de Bruijn sequence',
  paint: { stroke: 'faint', width: 1.4, dash: [1, 3] },
} satisfies Trace;
const LINEAR = {
  name: 'linear',
  title: 'best m-sequence with a zero added',
  paint: { stroke: 'fsr-line', width: 1.4, dash: [7, 3] },
} satisfies Trace;

export const REFERENCE_KEYS = [BOUND, LINEAR].map(({ title, paint }) => lineKey(title, paint));

export const ORDERS = listOrders({ from: MIN_ORDER, to: MAX_SURVEY_ORDER });

export const valueAt = (
  { outcomes }: SurveySeries,
  name: MeasureName,
  n: number,
): number | undefined => outcomes.find(({ settings }) => settings.n === n)?.row?.[name];

function acrossPlot(name: MeasureName, all: SurveySeries[], pointed?: number): Plot {
  const { column, most } = MEASURES[name];
  const plotted = plottedAs(name);
  const valuesOf = (at: (n: number) => number | undefined): Values =>
    ORDERS.flatMap((n): Values => (at(n) === undefined ? [] : [[n, plotted.of(at(n)!, n)]]));
  // Linear complexity is plotted as 2ⁿ − L. Its lower bound would lie far above the data and flatten every line.
  const least = valuesOf((n) => (MEASURES[name].plotted ? undefined : MEASURES[name].least(n)));
  const bounds = [least, valuesOf((n) => most?.(n))];
  const linear = name === 'peakAutocorrelation' ? valuesOf((n) => BEST_LINEAR[n]?.peak) : [];
  const measured = all.map((series) => valuesOf((n) => valueAt(series, name, n)));
  const [low = 1, high = 1] = extent([...bounds, linear, ...measured].flat(), ([, value]) => value);
  const own = measured[0].filter(([n]) => n === all[0].settings.n);
  return {
    id: column.replaceAll('_', '-'),
    title: plotted.title,
    across: 'n',
    note: 'on a log scale',
    xDomain: [MIN_ORDER, MAX_SURVEY_ORDER],
    yDomain: [low / 1.2, Math.max(4, high) * 1.2],
    isLogarithmic: true,
    traces: [
      ...all.map((series, i): Trace => ({
        name: series.role,
        title: nameOf(series),
        paint: PAINTS[series.role],
        lines: linesThrough(measured[i]),
        dots: measured[i],
      })),
      { ...BOUND, lines: bounds.flatMap(linesThrough) },
      ...(linear.length > 0 ? [{ ...LINEAR, lines: linesThrough(linear) }] : []),
    ],
    pointers: (x, y) => [
      ...batch(pointed ? [pointed] : [], { stroke: 'faint', name: 'pointed' }, (pen, n) =>
        tracePoints(
          pen,
          y.range().map((height) => ({ x: x(n), y: height })),
        ),
      ),
      ...own.map(([n, value]) =>
        circle({ x: x(n), y: y(value) }, 6, { stroke: 'ink', width: 1.6 }),
      ),
    ],
  };
}

/** `pointed` is an n to mark with a vertical line. */
export const acrossPlots = (all: SurveySeries[], pointed?: number): Plot[] =>
  SHOWN_MEASURES.map((name) => acrossPlot(name, all, pointed));
