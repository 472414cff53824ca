import { range } from 'd3';
import type { Swapped } from '../core/edits/by-hand.ts';
import { endsOf } from '../core/rules/swaps.ts';
import { direction, mixPoints, polar, TURN, type Curve, type Point } from './geometry.ts';

export const SWAP_GRAPH_SIZE = { width: 260, height: 140 };

/** A node for each of the plain register's cycles, and a curve for each swap. */
export function swapGraphLayout({ cycles, labels }: Swapped): {
  nodes: Point[];
  radius: number;
  edges: Curve[];
} {
  const { width, height } = SWAP_GRAPH_SIZE;
  const radius = Math.min(13, (cycles.groups.length > 1 ? 120 : 210) / cycles.groups[0].count);
  const at = (cycle: number): Point => {
    // With two kinds of cycle, each gets a row, as in Figure 1. With one kind, the cycles go round an oval.
    if (cycles.groups.length > 1) {
      const row = Number(cycle >= cycles.groups[1].first);
      const { first, count } = cycles.groups[row];
      return {
        x: (width * (cycle - first + 0.5)) / count,
        y: row === 0 ? 16 : height - 16,
      };
    }
    const { x, y } = polar({ x: 0, y: 0 }, 1, TURN * ((cycle + 0.5) / cycles.count - 0.5));
    return {
      x: width / 2 + x * (width / 2 - 30),
      y: height / 2 + y * (height / 2 - 16),
    };
  };
  const drawn = new Map<string, number>();
  const edges = labels.map((label): Curve => {
    const ends = endsOf(cycles, label).sort((a, b) => a - b);
    const earlier = drawn.get(ends.join()) ?? 0;
    drawn.set(ends.join(), earlier + 1);
    const [from, to] = ends.map(at);
    // Edges between the same two cycles bow apart, and one within a cycle is a small loop.
    const bow = 13 * Math.ceil(earlier / 2) * (earlier % 2 ? 1 : -1);
    const inward = direction(from, { x: width / 2, y: height / 2 });
    const [out, back] =
      ends[0] === ends[1]
        ? [-0.5, 0.5].map((turn) => polar(from, 42 + 5 * earlier, inward + turn))
        : [0.3, 0.7].map((t) => polar(mixPoints(from, to, t), bow, direction(from, to) + TURN / 4));
    return [from, out, back, to];
  });
  return { nodes: range(cycles.count).map(at), radius, edges };
}
