/** The de Bruijn graph for Graphviz, with the rule's swaps made. */

import { joinAtState, type Joining } from '../../../core/joining/joining.ts';
import { kindOfCycle } from '../../../core/registers/cycles.ts';
import { describeSettings } from '../../../core/settings/describe.ts';
import { dotString } from '../../../core/text/escape.ts';
import { plainText } from '../../../core/text/notation.ts';
import { stateBits } from '../../../core/words/bits.ts';
import { headOf, tailOf, type GraphLayout } from '../../../layout/graph/graph-layout.ts';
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
