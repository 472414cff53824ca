import { extent } from 'd3';
import { MAX_SURVEY_ORDER, MIN_ORDER } from '../../../core/limits.ts';
import { BEST_LINEAR } from '../../../core/measures/best-linear.ts';
import { MEASURES, SHOWN_MEASURES, type MeasureName } from '../../../core/measures/catalogue.ts';
import type { Settings } from '../../../core/settings/settings.ts';
import { listOrders } from '../../../core/survey/orders.ts';
import { lineKey } from '../../drawing/legend.ts';
import type { Paint } from '../../drawing/marks.ts';
import { lineMarks, type Plot, type Values } from '../../drawing/plot.ts';
import { batch, circle, traceCircle, tracePoints } from '../../drawing/shapes.ts';
import type { RuleSurvey } from '../../use-rule-survey.ts';
import { ROLES } from './series.ts';

export interface SurveySeries extends RuleSurvey {
  role: 'current' | 'pinned';
  settings: Settings;
  orders: number[];
}

const BOUND: Paint = { stroke: 'faint', width: 1.4, dash: [1, 3] };
const LINEAR: Paint = { stroke: 'fsr-line', width: 1.4, dash: [7, 3] };

export const BOUND_KEY = lineKey('bound for any de Bruijn sequence', BOUND);
export const LINEAR_KEY = lineKey('best m-sequence with a zero added', LINEAR);

export const ORDERS = listOrders({ from: MIN_ORDER, to: MAX_SURVEY_ORDER });

const valuesOf = (valueAt: (n: number) => number | undefined): Values =>
  ORDERS.flatMap((n): Values => (valueAt(n) === undefined ? [] : [[n, valueAt(n)!]]));

export const valueAt = (
  { outcomes }: SurveySeries,
  name: MeasureName,
  n: number,
): number | undefined => outcomes.find(({ settings }) => settings.n === n)?.row?.[name];

function acrossPlot(name: MeasureName, all: SurveySeries[], pointed?: number): Plot {
  const { title, column, most } = MEASURES[name];
  const bounds = [valuesOf((n) => MEASURES[name].least(n)), valuesOf((n) => most?.(n))];
  const linear = name === 'peakAutocorrelation' ? valuesOf((n) => BEST_LINEAR[n]?.peak) : [];
  const measured = all.map((series) => valuesOf((n) => valueAt(series, name, n)));
  const [low = 1, high = 1] = extent([...bounds, linear, ...measured].flat(), ([, value]) => value);
  const own = measured[0].find(([n]) => n === all[0].settings.n);
  return {
    id: column.replaceAll('_', '-'),
    title: `${title}, on a log scale,`,
    across: 'n',
    xDomain: [MIN_ORDER, MAX_SURVEY_ORDER],
    yDomain: [low / 1.2, high * 1.2],
    isLogarithmic: true,
    legend: linear.length > 0 ? [BOUND_KEY, LINEAR_KEY] : [BOUND_KEY],
    draw: (x, y) => [
      ...batch(pointed ? [pointed] : [], { stroke: 'faint', name: 'pointed' }, (pen, n) =>
        tracePoints(
          pen,
          y.range().map((height) => ({ x: x(n), y: height })),
        ),
      ),
      ...bounds.flatMap((values) => lineMarks(values, { ...BOUND, name: 'bound' }, x, y)),
      ...lineMarks(linear, { ...LINEAR, name: 'linear' }, x, y),
      ...all.flatMap(({ role }, i) => [
        ...lineMarks(measured[i], { ...ROLES[role].paint, name: role }, x, y),
        ...batch(measured[i], { fill: ROLES[role].paint.stroke }, (pen, [n, value]) =>
          traceCircle(pen, { x: x(n), y: y(value) }, 2.4),
        ),
      ]),
      ...(own ? [circle({ x: x(own[0]), y: y(own[1]) }, 6, { stroke: 'ink', width: 1.6 })] : []),
    ],
  };
}

/** `pointed` is an n to mark with a vertical line. */
export const acrossPlots = (all: SurveySeries[], pointed?: number): Plot[] =>
  SHOWN_MEASURES.map((name) => acrossPlot(name, all, pointed));
