import { describeAcross, describeRule } from '../../../core/settings/describe.ts';
import { unicodeText, type Notation } from '../../../core/text/notation.ts';
import type { MeasuredTree } from '../../../state/search.ts';
import { lineKey, type LegendItem } from '../../drawing/legend.ts';
import type { Paint } from '../../drawing/marks.ts';

/** The current tree, and what it is compared with: the one that a search started from, and the pinned one. */
export const ROLES = {
  current: { prefix: '', paint: { stroke: 'ink', width: 1.4 } },
  start: { prefix: 'Before: ', paint: { stroke: 'faint', width: 1 } },
  pinned: { prefix: 'Pinned: ', paint: { stroke: 'pinned', width: 1.4, dash: [4, 2] } },
} satisfies Record<string, { prefix: string; paint: Paint }>;

/** One tree's column in the table and line in each plot. In a list of series, the current tree comes first. */
export interface Series extends MeasuredTree {
  role: keyof typeof ROLES;
}

/** What names a series. `orders` is given if it is plotted across n. */
export type Named = Pick<Series, 'role' | 'settings'> & { orders?: number[] };

export const nameOf = ({ settings, orders }: Named): Notation =>
  orders ? describeAcross(settings, orders) : describeRule(settings);

export const titleOf = (series: Named): Notation => ROLES[series.role].prefix + nameOf(series);

export const keyOf = (series: Named): LegendItem =>
  lineKey(unicodeText(titleOf(series)), ROLES[series.role].paint);
