import { range } from 'd3';
import type { ReactNode } from 'react';
import { labelsOnLoops, type Swapped } from '../../../core/edits/by-hand.ts';
import { cycleName, kindOfCycle } from '../../../core/registers/cycles.ts';
import { endsOf } from '../../../core/rules/swaps.ts';
import { counted } from '../../../core/text/notation.ts';
import { direction, mixPoints, polar, TURN, type Point } from '../../../layout/geometry.ts';
import type { Mark, Paint } from '../../drawing/marks.ts';
import { KIND_LOOKS, traceCurve, traceDot } from '../../drawing/shapes.ts';
import { SvgMarks } from '../../drawing/SvgMarks.tsx';

const SIZE = { width: 260, height: 140 };

function graphMarks(swapped: Swapped): Mark[] {
  const { cycles, labels } = swapped;
  const radius = Math.min(13, (cycles.groups.length > 1 ? 120 : 210) / cycles.groups[0].count);
  const at = (cycle: number): Point => {
    // Two kinds go in two rows, as in Figure 1, and one kind round an oval.
    if (cycles.groups.length > 1) {
      const row = Number(cycle >= cycles.groups[1].first);
      const { first, count } = cycles.groups[row];
      return {
        x: (SIZE.width * (cycle - first + 0.5)) / count,
        y: row === 0 ? 16 : SIZE.height - 16,
      };
    }
    const { x, y } = polar({ x: 0, y: 0 }, 1, TURN * ((cycle + 0.5) / cycles.count - 0.5));
    return {
      x: SIZE.width / 2 + x * (SIZE.width / 2 - 30),
      y: SIZE.height / 2 + y * (SIZE.height / 2 - 16),
    };
  };
  const onLoops = labelsOnLoops(swapped);
  const drawn = new Map<string, number>();
  const edges = labels.map((label): Mark => {
    const ends = endsOf(cycles, label).sort((a, b) => a - b);
    const earlier = drawn.get(ends.join()) ?? 0;
    drawn.set(ends.join(), earlier + 1);
    const [from, to] = ends.map(at);
    // Edges between the same two cycles bow apart, and one within a cycle is a small loop.
    const bow = 13 * Math.ceil(earlier / 2) * (earlier % 2 ? 1 : -1);
    const inward = direction(from, { x: SIZE.width / 2, y: SIZE.height / 2 });
    const [out, back] =
      ends[0] === ends[1]
        ? [-0.5, 0.5].map((turn) => polar(from, 42 + 5 * earlier, inward + turn))
        : [0.3, 0.7].map((t) => polar(mixPoints(from, to, t), bow, direction(from, to) + TURN / 4));
    const paint: Paint & { name: string } = onLoops.includes(label)
      ? { name: 'on a loop', stroke: 'swap-line', width: 2.6, dash: [5, 5] }
      : { name: 'edge', stroke: 'ink', width: 1.8 };
    return { ...paint, trace: (pen) => traceCurve(pen, [from, out, back, to]) };
  });
  const nodes = range(cycles.count).flatMap((cycle): Mark[] => {
    const kind = kindOfCycle(cycles, cycle);
    const { fill, line, text } = KIND_LOOKS[kind];
    return [
      { fill, stroke: line, trace: (pen) => traceDot(pen, KIND_LOOKS[kind], at(cycle), radius) },
      {
        ...at(cycle),
        y: at(cycle).y - 1,
        text: cycleName(cycles, cycle),
        size: 0.88 * radius,
        colour: text,
        weight: 600,
      },
    ];
  });
  return [...edges, ...nodes];
}

/** The first cycles, with an edge for each swap. Edges on a loop are dashed. */
export function SwapGraph({ swapped }: { swapped: Swapped }): ReactNode {
  const loops = labelsOnLoops(swapped).length;
  return (
    <svg
      className="swap-graph"
      viewBox={`0 0 ${SIZE.width} ${SIZE.height}`}
      role="img"
      aria-label={`The graph of ${counted(swapped.labels.length, 'swap')}, with ${loops} on a loop`}
    >
      <SvgMarks marks={graphMarks(swapped)} />
    </svg>
  );
}
