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
import type { Notation } from '../../../core/text/notation.ts';
import type { Paint } from '../../drawing/marks.ts';
import { linesThrough, type Plot, type Trace, type Values } from '../../drawing/plot.ts';
import { circle } from '../../drawing/shapes.ts';

const COMPARED: [KnownCount, Trace][] = [
  [
    SETS_COUNT,
    {
      name: 'sets',
      title: '2^{n−3}, as for Ψ_{1}',
      paint: { stroke: 'muted', width: 1.4, dash: [1, 3] },
    },
  ],
  [
    SHIFTS_COUNT,
    {
      name: 'shifts',
      title: 'Δ, as for Ψ_{2}',
      paint: { stroke: 'muted', width: 1.2, dash: [6, 3] },
    },
  ],
  [
    CLASS_COUNT,
    { name: 'class', title: 'all of class Ψ or Υ', paint: { stroke: 'faint', width: 2.5 } },
  ],
];

const DISTINCT: Paint = { stroke: 'ink', width: 1.4 };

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
export function countPlot(
  counts: FamilyCount[],
  orders: { n: number }[],
  name: Notation,
  current?: number,
): Plot {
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
  const distinctAt = (some: FamilyCount[]): Values => some.map(({ n, distinct }) => [n, distinct]);
  const whole = distinctAt(found.filter(({ isSample }) => !isSample));
  const sampled = distinctAt(found.filter(({ isSample }) => isSample));
  const lowerBounds: Trace = {
    name: 'sampled',
    title: 'at least this, from a sample',
    paint: DISTINCT,
    dots: sampled,
    isLowerBound: true,
  };
  return {
    id: 'distinct',
    title: 'Distinct sequences',
    across: 'n',
    note: 'on a log scale',
    xDomain: [first, last],
    yDomain: [0.6, top],
    isLogarithmic: true,
    traces: [
      ...COMPARED.map(([known, trace]) => ({
        ...trace,
        lines: linesThrough(below(valuesOf(known), top)),
      })),
      {
        name: 'distinct',
        title: name,
        paint: DISTINCT,
        lines: linesThrough(whole),
        dots: whole,
        dotRadius: 3,
      },
      ...(sampled.length > 0 ? [lowerBounds] : []),
    ],
    pointers: (x, y) =>
      distinctAt(found.filter(({ n }) => n === current)).map(([n, distinct]) =>
        circle({ x: x(n), y: y(distinct) }, 6.5, { stroke: 'ink', width: 1.6 }),
      ),
  };
}
