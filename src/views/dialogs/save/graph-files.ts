/** The de Bruijn graph for Graphviz and for LaTeX, with the rule's swaps made. */

import { joinAtState, joinedSuccessor, type Joining } from '../../../core/joining/joining.ts';
import { kindOfCycle } from '../../../core/registers/cycles.ts';
import { describeSettings } from '../../../core/settings/describe.ts';
import { dotString } from '../../../core/text/escape.ts';
import { plainText } from '../../../core/text/notation.ts';
import { stateBits } from '../../../core/words/bits.ts';
import type { Curve, Point } from '../../../layout/geometry.ts';
import {
  headOf,
  tailOf,
  wayThrough,
  type GraphLayout,
} from '../../../layout/graph/graph-layout.ts';
import { KIND_LOOKS } from '../../drawing/shapes.ts';

const colourOf = ({ cycles }: Joining, state: number): string =>
  KIND_LOOKS[kindOfCycle(cycles, cycles.cycleOfState[state])].isSquare ? 'blue' : 'gray';

/** Graphviz's `neato` uses the vertices' positions, and `dot` ignores them. */
export function graphDot(joining: Joining, { n, vertices, edges }: GraphLayout): string {
  const name = (vertex: number): string => `"${stateBits(vertex, n - 1)}"`;
  const inches = (units: number): string => ((units * 2 ** (n / 2)) / 400).toFixed(2);
  return [
    'digraph debruijn {',
    `  label=${dotString(`${plainText(describeSettings(joining.settings))}. The orange vertices are swapped.`)};`,
    '  node [style=filled, fillcolor="#f3f4f7"];',
    ...vertices.map(({ x, y }, vertex) => {
      const fill = joinAtState(joining, vertex) < 0 ? '' : ', fillcolor="#ffd2ad"';
      return `  ${name(vertex)} [pos="${inches(x)},${inches(-y)}!"${fill}];`;
    }),
    ...edges.map(
      (_, state) =>
        `  ${name(tailOf(state))} -> ${name(headOf(state, n))} [label="${stateBits(state, n)}", color=${colourOf(joining, state)}];`,
    ),
    '}\n',
  ].join('\n');
}

/** At this scale the drawing is about as wide as the text on a LaTeX page. */
const CENTIMETRES_PER_UNIT = 1 / 60;
const POINTS_PER_UNIT = 28.45 * CENTIMETRES_PER_UNIT;

export function graphTikz(joining: Joining, layout: GraphLayout): string {
  const { n, radius, vertices, edges, labels } = layout;
  const length = (units: number): string => (units * CENTIMETRES_PER_UNIT).toFixed(3);
  const at = ({ x, y }: Point): string => `(${length(x)},${length(-y)})`;
  const curve = ([a, b, c, d]: Curve): string =>
    `${at(a)} .. controls ${at(b)} and ${at(c)} .. ${at(d)}`;
  const isSwapped = (state: number): boolean => joinAtState(joining, state) >= 0;
  const points = (labels.fontSize * POINTS_PER_UNIT).toFixed(1);
  return [
    `% The de Bruijn graph at n = ${n}, with the Euler tour of the rule ${joining.settings.rule}.`,
    '% Needs \\usepackage{tikz}.',
    `\\begin{tikzpicture}[>=stealth, semithick, font=\\fontsize{${points}}{${points}}\\ttfamily]`,
    ...vertices.map(
      (centre, vertex) =>
        `  \\fill[${isSwapped(vertex) ? 'orange!20' : 'black!6'}] ${at(centre)} circle (${length(radius)});`,
    ),
    ...edges.flatMap((edge, state) => {
      const colour = colourOf(joining, state);
      const way = wayThrough(layout, state, joinedSuccessor(joining, state));
      return [
        `  \\draw[->, ${colour}] ${curve(edge)}; % ${stateBits(state, n)}`,
        `  \\draw[${isSwapped(state) ? 'orange' : colour}] ${curve(way)};`,
      ];
    }),
    ...labels.centres.map(
      (centre, vertex) =>
        `  \\node[fill=white, inner sep=0.5pt] at ${at(centre)} {${stateBits(vertex, n - 1)}};`,
    ),
    '\\end{tikzpicture}\n',
  ].join('\n');
}
