/** A set of swaps that the user gives, by their labels. */

import { cycleName, type CycleTable } from '../registers/cycles.ts';
import { InputError, quote } from '../text/input-error.ts';
import { counted, formatCount, plainText } from '../text/notation.ts';
import { conjugate, stateValue, type Bits } from '../words/bits.ts';

const MOST_NAMED = 12;

/** Reads labels of n − 1 bits, and sorts them. */
export function parseLabels(text: string, n: number): Bits[] {
  const labels = (text.match(/[^\s,;{}()[\]"']+/g) ?? []).map((item) => {
    const label = item.replace(/^0b/i, '');
    if (label.length === n - 1 && !/[^01]/.test(label)) return label;
    throw new InputError(
      `A swap is given by its label, the ${n - 1} bits after a state’s first. ${quote(item)} is not that.`,
    );
  });
  return [...new Set(labels)].sort();
}

function listed(items: string[], between = ', '): string {
  const more =
    items.length > MOST_NAMED ? ` and ${formatCount(items.length - MOST_NAMED)} more` : '';
  return items.slice(0, MOST_NAMED).join(between) + more;
}

function listedCycles(cycles: CycleTable, which: number[], between?: string): string {
  return listed(
    which.map((cycle) => plainText(cycleName(cycles, cycle))),
    between,
  );
}

export function endsOf({ n, cycleOfState }: CycleTable, label: Bits): [number, number] {
  return [cycleOfState[stateValue(label)], cycleOfState[conjugate(stateValue(label), n)]];
}

/** The path between two cycles of a forest: the labels of its swaps, and the cycles that it passes through. */
function pathIn(
  cycles: CycleTable,
  forest: Bits[],
  from: number,
  to: number,
): { labels: Bits[]; passed: number[] } {
  const neighbours = new Map<number, [Bits, number][]>();
  for (const label of forest) {
    const ends = endsOf(cycles, label);
    ends.forEach((end, side) =>
      (neighbours.get(end) ?? neighbours.set(end, []).get(end)!).push([label, ends[1 - side]]),
    );
  }
  const cameBy = new Map<number, [Bits, number] | undefined>([[to, undefined]]);
  for (const cycle of cameBy.keys()) {
    for (const [label, next] of neighbours.get(cycle) ?? [])
      if (!cameBy.has(next)) cameBy.set(next, [label, cycle]);
  }
  const path = { labels: [] as Bits[], passed: [from] };
  for (let step = cameBy.get(from); step; step = cameBy.get(step[1])) {
    path.labels.push(step[0]);
    path.passed.push(step[1]);
  }
  return path;
}

/**
 * Makes the swaps in order, with a union-find of the cycles. A swap is `closing` if its two cycles are
 * already connected. A cycle is `cutOff` if it ends outside the largest connected group.
 */
export function flawsIn(
  cycles: CycleTable,
  labels: readonly Bits[],
): { closing: Bits[]; cutOff: number[] } {
  const leader = Uint32Array.from(cycles.period, (_, cycle) => cycle);
  function find(cycle: number): number {
    while (leader[cycle] !== cycle) cycle = leader[cycle] = leader[leader[cycle]];
    return cycle;
  }
  const closing = labels.filter((label) => {
    const [a, b] = endsOf(cycles, label).map(find);
    leader[a] = b;
    return a === b;
  });
  const sizes = new Uint32Array(cycles.count);
  leader.forEach((_, cycle) => sizes[find(cycle)]++);
  const main = sizes.reduce((best, size, cycle) => (size > sizes[best] ? cycle : best), 0);
  return { closing, cutOff: [...leader.keys()].filter((cycle) => find(cycle) !== main) };
}

/** Why these swaps do not form a spanning tree, or undefined if they do. */
export function faultInTree(cycles: CycleTable, labels: readonly Bits[]): string | undefined {
  const { closing, cutOff } = flawsIn(cycles, labels);
  const [label] = closing;
  if (label !== undefined) {
    const [a, b] = endsOf(cycles, label);
    if (a === b)
      return `Both states of the swap ${label} lie in ${listedCycles(cycles, [a])}, so it joins nothing. Leave it out.`;
    const path = pathIn(cycles, labels.slice(0, labels.indexOf(label)), a, b);
    return `The swaps ${listed([label, ...path.labels])} close the circuit ${listedCycles(cycles, [...path.passed, a], ' – ')}. Leave one of them out.`;
  }
  if (cutOff.length === 0) return undefined;
  return `The swaps leave out ${listedCycles(cycles, cutOff)}. A tree on these ${counted(cycles.count, 'cycle')} has ${counted(cycles.count - 1, 'swap')}: add ${formatCount(cycles.count - 1 - labels.length)}.`;
}
