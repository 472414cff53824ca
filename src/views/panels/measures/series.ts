import { describeAcross, describeRule } from '../../../core/settings/describe.ts';
import type { Notation } from '../../../core/text/notation.ts';
import { withPinLetter, type PinSlot } from '../../../state/pins.ts';
import type { MeasuredTree } from '../../../state/search.ts';
import { lineKey, type LegendItem } from '../../drawing/legend.ts';
import type { Paint } from '../../drawing/marks.ts';
import { PIN_PAINTS } from '../../drawing/pin-paints.ts';

/** The current tree, and what it is compared with: the one that a search started from, and the pinned ones. */
export type Role = 'current' | 'start' | PinSlot;

export const PAINTS: Record<Role, Paint> = {
  current: { stroke: 'ink', width: 1.4 },
  start: { stroke: 'faint', width: 1 },
  ...PIN_PAINTS,
};

export const isPinned = (role: Role): role is PinSlot => role in PIN_PAINTS;

/** One tree's values in the tables and line in each plot. In a list of series, the current tree comes first. */
export interface Series extends MeasuredTree {
  role: Role;
}

/** What names a series. `orders` is given if it is plotted across n. */
export type Named = Pick<Series, 'role' | 'settings'> & { orders?: number[] };

export function nameOf({ role, settings, orders }: Named): Notation {
  const name = orders ? describeAcross(settings, orders) : describeRule(settings);
  if (role === 'start') return `Before: ${name}`;
  return isPinned(role) ? withPinLetter(name, { slot: role, settings }) : name;
}

/** Without the remark in brackets on how k changes with n. */
export const shortNameOf = (series: Named): Notation =>
  nameOf({ ...series, orders: series.orders && [] });

export const keyOf = (series: Named): LegendItem => lineKey(nameOf(series), PAINTS[series.role]);
