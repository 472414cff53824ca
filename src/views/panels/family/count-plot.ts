import { extent } from 'd3';
import type { FamilyCount } from '../../../core/family/count.ts';
import {
  CLASS_COUNT,
  SETS_COUNT,
  SHIFTS_COUNT,
  type KnownCount,
} from '../../../core/family/known-counts.ts';
import { MIN_ORDER } from '../../../core/limits.ts';
import { listOrders } from '../../../core/survey/orders.ts';
import type { Point } from '../../../layout/geometry.ts';
import { lineKey, type LegendItem } from '../../drawing/legend.ts';
import type { Mark, Paint } from '../../drawing/marks.ts';
import { lineMarks, type Plot, type Values } from '../../drawing/plot.ts';
import { circle, tracePoints } from '../../drawing/shapes.ts';

const COMPARED: [KnownCount, text: string, Paint & { name: string }][] = [
  [SETS_COUNT, '2ⁿ⁻³, as for Ψ₁', { name: 'sets', stroke: 'muted', width: 1.4, dash: [1, 3] }],
  [SHIFTS_COUNT, 'Δ, as for Ψ₂', { name: 'shifts', stroke: 'muted', width: 1.2, dash: [6, 3] }],
  [CLASS_COUNT, 'all of class Ψ or Υ', { name: 'class', stroke: 'faint', width: 2.5 }],
];

const DISTINCT = { name: 'distinct', stroke: 'ink', width: 1.4 } as const;

const countedMark = (at: Point): Mark => circle(at, 3, { fill: 'ink' });

/** An arrowhead that points up, since the true count may be anywhere above it. */
const sampledMark = ({ x, y }: Point): Mark => ({
  stroke: 'ink',
  width: 1.4,
  trace: (pen) =>
    tracePoints(pen, [
      { x: x - 4, y: y + 3 },
      { x, y: y - 3 },
      { x: x + 4, y: y + 3 },
    ]),
});

const keyOf = (text: string, mark: (at: Point) => Mark): LegendItem => ({
  text,
  key: (at) => [mark(at)],
});

/** The class grows so fast that it would flatten every other line. So the axis ends this far above the others. */
const HEADROOM = 32;

/** The part of a rising line that lies below `top`, on a log scale. */
function below(values: Values, top: number): Values {
  const over = values.findIndex(([, value]) => value > top);
  if (over <= 0) return over < 0 ? values : [];
  const [[n, low], [, high]] = values.slice(over - 1);
  return [...values.slice(0, over), [n + Math.log(top / low) / Math.log(high / low), top]];
}

/** The distinct sequences at each of `orders`, beside the paper's counts. The dot at `current` gets a ring. */
export function countPlot(counts: FamilyCount[], orders: { n: number }[], current?: number): Plot {
  const [least = MIN_ORDER, most = MIN_ORDER] = extent(orders, ({ n }) => n);
  // A single n is shown among its neighbours, or the lines would be dots.
  const [first, last] = least < most ? [least, most] : [Math.max(MIN_ORDER, least - 2), most + 2];
  const valuesOf = (known: KnownCount): Values =>
    listOrders({ from: first, to: last }).map((n) => [n, Number(known.at(n) ?? Infinity)]);
  const found = counts.filter(({ distinct }) => distinct > 0);
  const highest = Math.max(
    ...[SETS_COUNT, SHIFTS_COUNT].map((known) => Number(known.at(last))),
    ...found.map(({ distinct }) => distinct),
  );
  const top = HEADROOM * highest;
  const whole = found.filter(({ isSample }) => !isSample);
  return {
    id: 'distinct',
    title: 'Distinct sequences, on a log scale,',
    across: 'n',
    xDomain: [first, last],
    yDomain: [0.6, top],
    isLogarithmic: true,
    legend: [
      keyOf('this family', countedMark),
      ...(whole.length < found.length ? [keyOf('at least this, from a sample', sampledMark)] : []),
      ...COMPARED.map(([, text, paint]) => lineKey(text, paint)),
    ],
    draw: (x, y) => [
      ...COMPARED.flatMap(([known, , paint]) =>
        lineMarks(below(valuesOf(known), top), paint, x, y),
      ),
      ...lineMarks(
        whole.map(({ n, distinct }) => [n, distinct]),
        DISTINCT,
        x,
        y,
      ),
      ...found.flatMap(({ n, distinct, isSample }) => {
        const at = { x: x(n), y: y(distinct) };
        const dot = isSample ? sampledMark(at) : countedMark(at);
        return n === current ? [dot, circle(at, 6.5, { stroke: 'ink', width: 1.6 })] : [dot];
      }),
    ],
  };
}
