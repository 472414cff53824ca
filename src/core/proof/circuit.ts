/** Finds a shortest circuit among a set of swaps. */

import type { CycleTable } from '../registers/cycles.ts';
import { endsOf } from '../rules/swaps.ts';
import type { Bits } from '../words/bits.ts';

/** Swap i leads from cycle i to the next, and the last swap back to the first cycle. */
export interface Circuit {
  cycles: number[];
  labels: Bits[];
}

/** By cycle: each swap that touches it, and the cycle at that swap's other end. */
export type Neighbours = [label: Bits, cycle: number][][];

export function neighboursIn(cycles: CycleTable, labels: readonly Bits[]): Neighbours {
  const neighbours: Neighbours = Array.from(cycles.period, () => []);
  for (const label of labels) {
    const [a, b] = endsOf(cycles, label);
    neighbours[a].push([label, b]);
    if (a !== b) neighbours[b].push([label, a]);
  }
  return neighbours;
}

/** How a search came to a cycle. */
interface Arrival {
  cycle: number;
  depth: number;
  label?: Bits;
  from?: Arrival;
}

/** The circuit that `label` closes between two paths from one start. */
function closedBy(label: Bits, out: Arrival, back: Arrival): Circuit {
  const circuit: Circuit = { cycles: [], labels: [label] };
  for (let at: Arrival | undefined = out; at; at = at.from) {
    circuit.cycles.unshift(at.cycle);
    if (at.from) circuit.labels.unshift(at.label!);
  }
  for (let at = back; at.from; at = at.from) {
    circuit.cycles.push(at.cycle);
    circuit.labels.push(at.label!);
  }
  return circuit;
}

/** A breadth-first search for the shortest round trip from `start` with fewer than `limit` swaps. */
function roundTripFrom(neighbours: Neighbours, start: number, limit: number): Circuit | undefined {
  const reached = new Map<number, Arrival>([[start, { cycle: start, depth: 0 }]]);
  let best: Circuit | undefined;
  for (const at of reached.values()) {
    if (2 * at.depth + 1 >= limit) break;
    for (const [label, cycle] of neighbours[at.cycle]) {
      const other = reached.get(cycle);
      if (!other) reached.set(cycle, { cycle, depth: at.depth + 1, label, from: at });
      else if (label !== at.label && at.depth + other.depth + 1 < limit) {
        best = closedBy(label, at, other);
        limit = best.labels.length;
      }
    }
  }
  return best;
}

/**
 * Every circuit holds one of the `closing` swaps, so only their cycles are tried as starts. A round trip may use a swap
 * twice, but the shortest of all does not. The result is empty if there is no circuit.
 */
export function shortestCircuit(
  cycles: CycleTable,
  neighbours: Neighbours,
  closing: readonly Bits[],
): Circuit {
  let best: Circuit | undefined;
  for (const start of new Set(closing.map((label) => endsOf(cycles, label)[0])))
    best = roundTripFrom(neighbours, start, best?.labels.length ?? Infinity) ?? best;
  return best ?? { cycles: [], labels: [] };
}
