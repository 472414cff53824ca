import { max, min } from 'd3';
import { labelOfJoin, pairOf, type Joining } from '../../../core/joining/joining.ts';
import { cycleName, kindOfCycle } from '../../../core/registers/cycles.ts';
import type { CycleKind } from '../../../core/registers/kinds.ts';
import { describeSettings } from '../../../core/settings/describe.ts';
import { writeSettings } from '../../../core/settings/settings.ts';
import { commented, dotString } from '../../../core/text/escape.ts';
import type { ValueTable } from '../../../core/text/latex-table.ts';
import { plainText } from '../../../core/text/notation.ts';
import { cycleRecords, treeRecord } from '../../../core/tree-files/records.ts';
import { stateBits } from '../../../core/words/bits.ts';
import { arrowOf, type TreeLayout } from '../../../layout/tree-layout.ts';
import { KIND_LOOKS } from '../../drawing/shapes.ts';

export function treeDot(joining: Joining): string {
  const styleOf = (kind: CycleKind): string =>
    KIND_LOOKS[kind].isSquare
      ? 'shape=box, fillcolor="#d9e4ff"'
      : 'shape=ellipse, fillcolor="#e4e6eb"';
  return [
    'digraph tree {',
    `  label=${dotString(plainText(describeSettings(joining.settings)))};`,
    '  rankdir=LR;',
    '  node [style=filled];',
    ...cycleRecords(joining.cycles).map(
      ({ name, kind, representative }) =>
        `  ${name} [label="${name}\\n${representative}", ${styleOf(kind)}];`,
    ),
    ...treeRecord(joining).joins.map(
      ({ child, parent, label }) => `  ${child} -> ${parent} [label="${label}"];`,
    ),
    '}\n',
  ].join('\n');
}

/** Centimetres per layout unit, chosen so that nodes set in \small do not touch. */
const CENTIMETRES = { down: 1 / 64, across: 1 / 46, arcs: 1 / 64 };
const TIKZ_EDGES = {
  down: '--',
  across: 'to[out=0, in=180, looseness=0.6]',
  arcs: 'to[out=110, in=70]',
};

/** An article's text is 12.1 cm by 19.3 cm. These leave room for the outer halves of the nodes, and for a caption. */
const ROOM = { width: 10.3, height: 16.5 };

export function treeTikz(joining: Joining, layout: TreeLayout): string {
  const { x, y, flow } = layout;
  const { cycles, settings, tree } = joining;
  const length = (units: number): string => (units * CENTIMETRES[flow]).toFixed(2);
  const nodes = Array.from(x, (_, cycle) => {
    const name = cycleName(cycles, cycle);
    const place = `(${length(x[cycle])}, ${length(-y[cycle])})`;
    return `  \\node[${kindOfCycle(cycles, cycle)}] (${plainText(name)}) at ${place} {$${name}$};`;
  });
  const edges = Array.from(tree.child, (_, join) => {
    const ends = arrowOf(tree, layout, join);
    const [from, to] = ends.map((cycle) => plainText(cycleName(cycles, cycle)));
    // An arc is written from right to left, so one that points right is written from its head.
    return flow === 'arcs' && x[ends[0]] < x[ends[1]]
      ? `  \\draw[<-] (${to}) ${TIKZ_EDGES[flow]} (${from});`
      : `  \\draw[->] (${from}) ${TIKZ_EDGES[flow]} (${to});`;
  });
  const spanOf = (places: Float64Array): number =>
    (max(places)! - min(places)!) * CENTIMETRES[flow];
  const scale = Math.min(1, ROOM.width / spanOf(x), ROOM.height / spanOf(y));
  const values = Object.entries(writeSettings(settings)).map((pair) => pair.join(' = '));
  return [
    commented(`The spanning tree for ${values.join(', ')}.`, '%'),
    '% Needs \\usepackage{tikz}.',
    `\\scalebox{${scale.toFixed(3)}}{% Change this number to resize the tree.`,
    '\\begin{tikzpicture}[>=stealth, semithick, font=\\small,',
    `${cycles.groups.map(({ kind }) => `    ${kind}/.style={draw, ${KIND_LOOKS[kind].isSquare ? 'rounded corners=1pt, fill=blue!20' : 'rounded corners=6pt, fill=black!15'}}`).join(',\n')}]`,
    ...nodes,
    ...edges,
    '\\end{tikzpicture}}%\n',
  ].join('\n');
}

export function pairsTable(joining: Joining): ValueTable {
  const { cycles, tree, settings } = joining;
  return {
    title: `The conjugate pairs for ${describeSettings(settings)}`,
    columns: ['Join', 'Child', 'Parent', 'Label', 'State in child', 'State in parent'],
    rows: Array.from(tree.child, (child, join) => [
      String(join + 1),
      ...[child, tree.parent[join]].map((cycle) => cycleName(cycles, cycle)),
      ...[
        labelOfJoin(joining, join),
        ...pairOf(joining, join).map((state) => stateBits(state, cycles.n)),
      ].map((bits) => `\`${bits}\``),
    ]),
  };
}
