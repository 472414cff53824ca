import { rulesSwapping } from '../recognise/recognise.ts';
import { tabulateCycles, type CycleTable } from '../registers/cycles.ts';
import { plainSuccessor, type Feedback } from '../registers/feedback.ts';
import { endsOf } from '../rules/swaps.ts';
import type { Settings } from '../settings/settings.ts';
import { conjugate, labelOf, stateBits, stateValue, type Bits } from '../words/bits.ts';

/** Any set of swaps on a register, and the cycles that it leaves. */
export interface Swapped {
  feedback: Feedback;
  /** The plain register's cycles. */
  cycles: CycleTable;
  labels: readonly Bits[];
  /** The cycles after the swaps. Each starts at its least state, and they are sorted by that state. */
  rings: number[][];
  /** For each state: its successor after the swaps, and the index of its ring. */
  next: number[];
  ringOf: number[];
}

export function applySwaps(feedback: Feedback, labels: readonly Bits[]): Swapped {
  const { n } = feedback;
  const plain = plainSuccessor(feedback);
  const swapped = new Set(labels.map(stateValue));
  const next = Array.from({ length: 2 ** n }, (_, state) =>
    plain(swapped.has(state % 2 ** (n - 1)) ? conjugate(state, n) : state),
  );
  const ringOf = next.map(() => -1);
  const rings: number[][] = [];
  next.forEach((_, least) => {
    if (ringOf[least] >= 0) return;
    const ring: number[] = [];
    for (let state = least; ringOf[state] < 0; state = next[state]) {
      ringOf[state] = rings.length;
      ring.push(state);
    }
    rings.push(ring);
  });
  return { feedback, cycles: tabulateCycles(feedback), labels, rings, next, ringOf };
}

/** Whether toggling the swap of this state's pair would merge two rings. If not, it would split one. */
export function wouldMerge({ cycles, ringOf }: Swapped, state: number): boolean {
  return ringOf[state] !== ringOf[conjugate(state, cycles.n)];
}

/** The swapped labels, with this state's label added, or removed if it was there. */
export function toggleSwap({ labels, cycles }: Swapped, state: number): Bits[] {
  const label = labelOf(stateBits(state, cycles.n));
  return labels.includes(label)
    ? labels.filter((other) => other !== label)
    : [...labels, label].sort();
}

/** A state whose pair would merge two rings if toggled. Undoing a swap is preferred to making a new one. */
export function mergingState(swapped: Swapped): number | undefined {
  return [...swapped.labels.map(stateValue), ...swapped.next.keys()].find((state) =>
    wouldMerge(swapped, state),
  );
}

/** The rings that a swap has split apart: taking it back would merge two of them. */
export function splitRings(swapped: Swapped): number[] {
  const { labels, cycles, ringOf } = swapped;
  const splitting = labels.map(stateValue).filter((state) => wouldMerge(swapped, state));
  return [
    ...new Set(splitting.flatMap((state) => [ringOf[state], ringOf[conjugate(state, cycles.n)]])),
  ];
}

/**
 * The swaps that lie on a circuit in the graph of swaps. If one is removed, the others still connect
 * its two cycles.
 */
export function labelsOnCircuits({ cycles, labels }: Swapped): Bits[] {
  return labels.filter((label) => {
    const [from, to] = endsOf(cycles, label);
    const others = labels.filter((other) => other !== label).map((other) => endsOf(cycles, other));
    const reached = new Set([from]);
    for (const cycle of reached) {
      for (const ends of others) if (ends.includes(cycle)) ends.forEach((end) => reached.add(end));
    }
    return reached.has(to);
  });
}

/** The sequence from the all-zero state, once one ring is left. */
export function sequenceOf({ rings, cycles }: Swapped): Bits | undefined {
  return rings.length === 1
    ? rings[0].map((state) => state >>> (cycles.n - 1)).join('')
    : undefined;
}

export function isSpanningTree({ rings, labels, cycles }: Swapped): boolean {
  return rings.length === 1 && labels.length === cycles.count - 1;
}

/** The named rules that give these swaps, which must be a tree. */
export function rulesWith({ feedback, labels }: Swapped): Settings[] {
  return rulesSwapping(feedback, {
    list: Uint32Array.from(labels, stateValue),
    has: (u) => labels.includes(u),
  });
}
