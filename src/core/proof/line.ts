/**
 * Puts the cycles in a line by their rank, and checks that every swap leads to an earlier cycle, as Theorem 3 needs.
 * Every sentence about an order is made here, from a line that was checked.
 */

import { labelOfJoin, type Joining } from '../joining/joining.ts';
import { cycleName } from '../registers/cycles.ts';
import type { Notation } from '../text/notation.ts';
import type { Direction, DirectedRank, Ranking } from './ranks.ts';

export interface Line {
  joining: Joining;
  ranking: Ranking;
  direction: Direction;
  /** The cycles from the left. Those of equal rank stand in the order of their least states. */
  cycles: number[];
  /** By join: its two cycles, the one nearer to the line's first cycle last. That first cycle need not be the tree's root. */
  arrows: [from: number, to: number][];
  /** The joins that link equal ranks or lead to the right, from the left. With none, the rank proves the tree. */
  breaches: number[];
}

export function lineUp(joining: Joining, ranking: Ranking, direction: Direction): Line {
  const { tree } = joining;
  const { representative } = joining.cycles;
  const sign = direction === 'falls' ? 1 : -1;
  const byRank = (a: number, b: number): number => sign * (ranking.levels[a] - ranking.levels[b]);
  const byPlace = (a: number, b: number): number =>
    byRank(a, b) || representative[a] - representative[b];
  const cycles = [...representative.keys()].sort(byPlace);

  const arrows = Array.from(tree.child, (child, join): [number, number] => [
    child,
    tree.parent[join],
  ]);
  for (let at = cycles[0]; at !== tree.root; at = tree.parent[tree.joinOfCycle[at]])
    arrows[tree.joinOfCycle[at]].reverse();

  const breaches = [...arrows.keys()]
    .filter((join) => byRank(...arrows[join]) <= 0)
    .sort((a, b) => byPlace(arrows[a][0], arrows[b][0]));
  return { joining, ranking, direction, cycles, arrows, breaches };
}

/** The first of these orders that has the fewest breaches at this n. */
export function bestLine(
  joining: Joining,
  orders: DirectedRank[],
  rankingOf: (rank: string) => Ranking,
): { order: DirectedRank; line: Line } {
  return orders
    .map((order) => ({ order, line: lineUp(joining, rankingOf(order.rank), order.direction) }))
    .reduce((best, each) => (each.line.breaches.length < best.line.breaches.length ? each : best));
}

export const linksEqualRanks = ({ ranking, arrows }: Line, join: number): boolean =>
  ranking.levels[arrows[join][0]] === ranking.levels[arrows[join][1]];

/** A sentence on why one end of this join stands before the other, or on how the join breaks the order. */
export function explainJoin(line: Line, join: number): Notation {
  const { joining, ranking, direction, cycles, arrows, breaches } = line;
  const [from, to] = arrows[join];
  const name = (cycle: number): Notation => cycleName(joining.cycles, cycle);
  if (!breaches.includes(join))
    return `${name(to)} comes before ${name(from)}: ${ranking.compare(to, from)}.`;
  const swap = `The swap \`${labelOfJoin(joining, join)}\``;
  const rank = (cycle: number): Notation =>
    `\`${ranking.textOf?.(cycle) ?? ranking.levels[cycle]}\``;
  if (linksEqualRanks(line, join))
    return `${swap} links ${name(from)} and ${name(to)}, which have the same rank, ${rank(from)}.`;
  const must = direction === 'falls' ? 'fall' : 'rise';
  return `${swap} goes the wrong way. The rank must ${must} on every path to the first cycle, ${name(cycles[0])}, but from ${name(from)} to ${name(to)} it goes from ${rank(from)} to ${rank(to)}.`;
}

/** What the line shows about the tree: that it has no circuit, or the first swap that spoils the argument. */
export function conclusionOf(line: Line): Notation {
  return line.breaches.length > 0
    ? explainJoin(line, line.breaches[0])
    : 'Every arrow points left, so no path can return to its start: there is no circuit.';
}
