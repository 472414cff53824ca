// The ranks and the condition of Theorem 3, transcribed literally, on strings.
import { weight, words } from './literal.js';

export function cyclesOf(n, nextBit) {
  const cycles = [];
  for (const first of words(n)) {
    if (cycles.some((cycle) => cycle.includes(first))) continue;
    const cycle = [];
    for (let state = first; !cycle.includes(state); state = state.slice(1) + nextBit(state))
      cycle.push(state);
    cycles.push(cycle);
  }
  return cycles;
}

const reversed = (states) => states.map((state) => [...state].reverse().join(''));

export const RANKS = {
  'least-state': (states) => states.toSorted()[0],
  'greatest-state': (states) => states.toSorted().at(-1),
  'least-reversed-state': (states) => reversed(states).sort()[0],
  'greatest-reversed-state': (states) => reversed(states).sort().at(-1),
  'fewest-ones': (states) => Math.min(...states.map(weight)),
  'fewest-runs': (states) => Math.min(...states.map((state) => state.match(/0+|1+/g).length)),
};

/** The two cycles of each label. */
export const edgesOf = (cycles, labels) =>
  labels.map((u) => ['0', '1'].map((bit) => cycles.findIndex((cycle) => cycle.includes(bit + u))));

/** No swap links equal ranks, and every cycle but one has exactly one swap to a lower rank, or to a higher one. */
export function proves(ranks, edges, direction) {
  if (edges.some(([a, b]) => ranks[a] === ranks[b])) return false;
  const tails = edges.map(([a, b]) => (ranks[a] > ranks[b] === (direction === 'falls') ? a : b));
  const counts = ranks.map((_, cycle) => tails.filter((tail) => tail === cycle).length);
  return counts.filter((count) => count !== 1).length === 1 && counts.includes(0);
}

/** The length of a shortest circuit: for each edge, one more than the distance between its ends without it. */
export function girth(edges) {
  const lengths = edges.map(([from, to], leftOut) => {
    const reached = new Set([from]);
    for (let length = 1; length <= edges.length; length++) {
      if (reached.has(to)) return length;
      const touching = edges.filter(
        (ends, i) => i !== leftOut && ends.some((end) => reached.has(end)),
      );
      touching.flat().forEach((end) => reached.add(end));
    }
    return Infinity;
  });
  return Math.min(...lengths);
}
