/** How the rings and the graph mark the flaws that stop a set of swaps from being a tree. */

import { lineKey, type LegendItem } from './legend.ts';
import type { Paint } from './marks.ts';
import type { Picture } from './picture.ts';

export interface Flawed {
  /** Cycles of the plain register that are not connected to the rest. */
  cutOff: number[];
  /** The labels, as numbers, of the swaps of one shortest circuit. */
  circuit: number[];
}

export const CUT_OFF: Paint = { stroke: 'bad', opacity: 0.22 };
export const ON_CIRCUIT: Paint = { stroke: 'bad', width: 2.5, dash: [3, 4] };

/** Adds a legend entry for each kind of flaw that the picture shows. */
export function withFlawKeys<When, Picked>(
  picture: Picture<When, Picked>,
  { cutOff, circuit }: Flawed,
): Picture<When, Picked> & { legend: LegendItem[] } {
  const legend = [...(picture.legend ?? [])];
  if (cutOff.length > 0) legend.push(lineKey('cut off', { ...CUT_OFF, width: 8 }));
  if (circuit.length > 0) legend.push(lineKey('circuit', ON_CIRCUIT));
  return { ...picture, legend };
}
