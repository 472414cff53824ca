import { pathRound } from 'd3';
import type { KeyboardEvent, ReactNode } from 'react';
import { labelsOnCircuits, type Swapped } from '../../../core/edits/by-hand.ts';
import { cycleName, kindOfCycle } from '../../../core/registers/cycles.ts';
import { counted } from '../../../core/text/notation.ts';
import { stateValue, type Bits } from '../../../core/words/bits.ts';
import type { Curve } from '../../../layout/geometry.ts';
import { SWAP_GRAPH_SIZE, swapGraphLayout } from '../../../layout/swap-graph-layout.ts';
import type { Mark } from '../../drawing/marks.ts';
import { KIND_LOOKS, traceCurve, traceDot } from '../../drawing/shapes.ts';
import { SvgMarks } from '../../drawing/SvgMarks.tsx';
import './swap-graph.css';

type Layout = ReturnType<typeof swapGraphLayout>;

function graphMarks(swapped: Swapped, { nodes, radius, edges }: Layout): Mark[] {
  const { cycles, labels } = swapped;
  const onCircuits = labelsOnCircuits(swapped);

  return [
    ...edges.map((curve, i): Mark => ({
      ...(onCircuits.includes(labels[i])
        ? { name: 'on a circuit', stroke: 'swap-line', width: 2.6, dash: [5, 5] }
        : { name: 'edge', stroke: 'ink', width: 1.8 }),
      trace: (pen) => traceCurve(pen, curve),
    })),
    ...nodes.flatMap(({ x, y }, cycle): Mark[] => {
      const look = KIND_LOOKS[kindOfCycle(cycles, cycle)];
      const text = cycleName(cycles, cycle);
      return [
        {
          fill: look.fill,
          stroke: look.line,
          trace: (pen) => traceDot(pen, look, { x, y }, radius),
        },
        { x, y: y - 1, text, size: 0.88 * radius, colour: look.text, weight: 600 },
      ];
    }),
  ];
}

function pathOf(curve: Curve): string {
  const pen = pathRound(2);
  traceCurve(pen, curve);
  return pen.toString();
}

interface Props {
  swapped: Swapped;
  /** Called when a swap is clicked, with one of its two states. */
  onChoose: (state: number) => void;
}

/**
 * A graph with a node for each of the register's original cycles and an edge for each swap. Clicking
 * an edge takes its swap back. Edges on a circuit are dashed.
 */
export function SwapGraph({ swapped, onChoose }: Props): ReactNode {
  const { labels } = swapped;
  const dashed = labelsOnCircuits(swapped);
  const layout = swapGraphLayout(swapped);
  const takeBack = (label: Bits): void => onChoose(stateValue(label));
  function onKeyDown(event: KeyboardEvent, label: Bits): void {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    takeBack(label);
  }
  // Dashed edges go last, so that they get the click where edges cross. They are also the only tab stops.
  const ordered = [...labels.filter((label) => !dashed.includes(label)), ...dashed];
  return (
    <div
      role="group"
      aria-label={`The graph of ${counted(labels.length, 'swap')}, with ${dashed.length} on a circuit`}
    >
      <svg
        className="swap-graph"
        viewBox={`0 0 ${SWAP_GRAPH_SIZE.width} ${SWAP_GRAPH_SIZE.height}`}
      >
        {ordered.map((label) => (
          <path
            key={label}
            role="button"
            tabIndex={dashed.includes(label) ? 0 : -1}
            aria-label={`Take back the swap of 0${label} and 1${label}`}
            d={pathOf(layout.edges[labels.indexOf(label)])}
            onClick={() => takeBack(label)}
            onKeyDown={(event) => onKeyDown(event, label)}
          />
        ))}
        <g aria-hidden pointerEvents="none">
          <SvgMarks marks={graphMarks(swapped, layout)} />
        </g>
      </svg>
    </div>
  );
}
