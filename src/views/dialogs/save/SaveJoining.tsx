import { range } from 'd3';
import type { ReactNode } from 'react';
import { fileStem } from '../../../core/export/file-name.ts';
import type { Joining } from '../../../core/joining/joining.ts';
import { MAX_TIKZ_ORDER } from '../../../core/limits.ts';
import { cycleName } from '../../../core/registers/cycles.ts';
import { describeSettings } from '../../../core/settings/describe.ts';
import { latexTable } from '../../../core/text/latex-table.ts';
import { counted, formatCount, type Notation } from '../../../core/text/notation.ts';
import { pairsCsv } from '../../../core/tree-files/pairs-csv.ts';
import { treeJson } from '../../../core/tree-files/tree-file.ts';
import { tidyTree } from '../../../layout/tidy-tree.ts';
import { shownTab, showsPlainGraph, useView } from '../../../state/view.ts';
import type { JoiningPicture, Moment } from '../../drawing/picture.ts';
import { sideBySide } from '../../drawing/side-by-side.ts';
import { graphDot } from './graph-files.ts';
import { SaveButton } from './SaveButton.tsx';
import SavePicture from './SavePicture.tsx';
import { SaveSteps } from './SaveSteps.tsx';
import { pairsTable, treeDot, treeTikz } from './tree-files.ts';

const MOST_BITS_IN_TITLE = 32;

/** The bits that the walk has written, or the latest of them. */
function writtenBy({ origin, steps }: NonNullable<Moment['walk']>, bits: Uint8Array): string {
  const first = Math.max(0, steps - MOST_BITS_IN_TITLE);
  const latest = range(first, steps).map((step) => bits[(origin + step) % bits.length]);
  return (first > 0 ? '…' : '') + latest.join('');
}

/** The join's cycles are named only if one rule is shown. */
function progressOf(
  { cycles, tree, bits }: Joining,
  { walk, joins }: Moment,
  namesCycles: boolean,
): Notation {
  if (walk) return `the walk after ${counted(walk.steps, 'bit')}, \`${writtenBy(walk, bits)}\``;
  if (joins === 0) return 'before any join';
  if (joins === tree.child.length) return 'all joined into one cycle';
  const count = `join ${formatCount(joins)} of ${formatCount(tree.child.length)}`;
  if (!namesCycles) return count;
  const [child, parent] = [tree.child, tree.parent].map((end) => cycleName(cycles, end[joins - 1]));
  return `${count}, ${child} into ${parent}, leaving ${counted(cycles.count - joins, 'cycle')}`;
}

interface Props {
  picture: JoiningPicture;
  beside?: JoiningPicture;
  moment: Moment;
}

export default function SaveJoining({ picture: first, beside, moment }: Props): ReactNode {
  const picture = beside ? sideBySide(first, beside) : first;
  const { joining, graphLayout: graph } = picture;
  const still = { ...moment, pointed: undefined, isPairPointed: false, offersDrops: false };
  const tab = useView(shownTab);
  const variant = useView((view) =>
    beside ? `-${view.comparedPicture}` : showsPlainGraph(view) ? '-plain' : '',
  );
  const stem = fileStem(joining.settings);
  const pictureStem = `${stem}-${tab}${variant}`;
  const fitsTex = joining.cycles.n <= MAX_TIKZ_ORDER;
  const subject = picture.subject ?? describeSettings(joining.settings);
  const titleAt = (at: Moment): Notation =>
    at.walk?.steps === 0
      ? subject
      : `${subject}: ${progressOf(joining, { ...at, joins: Math.ceil(at.joins) }, !beside)}`;

  const option = (
    label: string,
    ending: string,
    make: () => string,
    isOffered = true,
  ): ReactNode => (
    <SaveButton label={label} fileName={`${stem}-${ending}`} make={make} disabled={!isOffered} />
  );

  return (
    <>
      <SavePicture
        picture={picture}
        moment={still}
        stem={pictureStem}
        title={titleAt(still)}
        more={(trimmings) => (
          <SaveSteps {...{ picture, titleAt, trimmings }} moment={still} stem={pictureStem} />
        )}
      />
      {graph && (
        <>
          <h3>The graph, with every swap made</h3>
          <div className="row">{option('DOT', 'graph.dot', () => graphDot(joining, graph))}</div>
        </>
      )}
      <h3>The {beside && 'current rule’s '}spanning tree</h3>
      <div className="row">
        {option('JSON', 'tree.json', () => treeJson(joining))}
        {!graph && option('DOT', 'tree.dot', () => treeDot(joining))}
        {option(
          'TikZ nodes',
          'tree-nodes.tex',
          () => treeTikz(joining, (!beside && picture.treeLayout) || tidyTree(joining.tree)),
          fitsTex,
        )}
        <span className="muted small">
          {fitsTex
            ? 'Named nodes and arrows, to restyle.'
            : `TikZ nodes are offered up to n = ${MAX_TIKZ_ORDER}; use DOT here.`}
        </span>
      </div>
      <h3>The conjugate pairs</h3>
      <div className="row">
        {option('CSV', 'pairs.csv', () => pairsCsv(joining))}
        {option('LaTeX table', 'pairs-table.tex', () => latexTable(pairsTable(joining)))}
      </div>
      <p className="muted small">
        In a spreadsheet, use the CSV’s columns that end in _text: they keep their leading zeros.
      </p>
    </>
  );
}
