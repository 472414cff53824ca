import type { ReactNode } from 'react';
import { fileStem } from '../../../core/export/file-name.ts';
import type { Joining } from '../../../core/joining/joining.ts';
import { MAX_TIKZ_ORDER } from '../../../core/limits.ts';
import { cycleName } from '../../../core/registers/cycles.ts';
import { describeSettings } from '../../../core/settings/describe.ts';
import { counted, formatCount, type Notation } from '../../../core/text/notation.ts';
import { pairsCsv } from '../../../core/tree-files/pairs-csv.ts';
import { treeJson } from '../../../core/tree-files/tree-file.ts';
import { tidyTree } from '../../../layout/tidy-tree.ts';
import { shownTab, useView } from '../../../state/view.ts';
import type { JoiningPicture, Moment } from '../../drawing/picture.ts';
import { graphDot, graphTikz } from './graph-files.ts';
import { SaveAnimation } from './SaveAnimation.tsx';
import { SaveButton } from './SaveButton.tsx';
import SavePicture from './SavePicture.tsx';
import { treeDot, treeTikz } from './tree-files.ts';

function progressOf({ cycles, tree }: Joining, { walk, joins }: Moment): Notation {
  if (walk) return `the walk after ${counted(walk.steps, 'bit')}`;
  if (joins === 0) return 'before any join';
  if (joins === tree.child.length) return 'all joined into one cycle';
  const [child, parent] = [tree.child, tree.parent].map((end) => cycleName(cycles, end[joins - 1]));
  return `join ${formatCount(joins)} of ${formatCount(tree.child.length)}, ${child} into ${parent}, leaving ${counted(cycles.count - joins, 'cycle')}`;
}

export default function SaveJoining({
  picture,
  moment,
}: {
  picture: JoiningPicture;
  moment: Moment;
}): ReactNode {
  const { joining, graphLayout: graph } = picture;
  const joins = Math.ceil(moment.joins);
  // Once all joins are done, the saved picture highlights none of them.
  const isFinished = !moment.walk && joins === joining.tree.child.length;
  const still = {
    ...moment,
    joins,
    join: isFinished ? -1 : moment.join,
    pointed: undefined,
    isPairPointed: false,
    offersDrops: false,
  };
  const tab = useView(shownTab);
  const stem = fileStem(joining.settings);
  const fitsTex = joining.cycles.n <= MAX_TIKZ_ORDER;
  const titleAt = (at: Moment): Notation =>
    `${describeSettings(joining.settings)}: ${progressOf(joining, { ...at, joins: Math.ceil(at.joins) })}`;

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
        stem={`${stem}-${tab}`}
        title={titleAt(still)}
        more={(trimmings) =>
          joining.cycles.count > 1 && (
            <SaveAnimation {...{ picture, titleAt, trimmings }} fileName={`${stem}-${tab}.gif`} />
          )
        }
      />
      {graph && (
        <>
          <h3>The graph, with every swap made</h3>
          <div className="row">
            {option('DOT', 'graph.dot', () => graphDot(joining, graph))}
            {option('TikZ', 'graph.tex', () => graphTikz(joining, graph))}
          </div>
        </>
      )}
      <h3>The spanning tree</h3>
      <div className="row">
        {option('JSON', 'tree.json', () => treeJson(joining))}
        {!graph && option('DOT', 'tree.dot', () => treeDot(joining))}
        {!graph &&
          option(
            'TikZ',
            'tree.tex',
            () => treeTikz(joining, picture.treeLayout ?? tidyTree(joining.tree)),
            fitsTex,
          )}
        {!fitsTex && (
          <span className="muted small">
            TikZ is offered up to n = {MAX_TIKZ_ORDER}; use DOT here.
          </span>
        )}
      </div>
      <h3>The conjugate pairs</h3>
      <div className="row">
        {option('CSV', 'pairs.csv', () => pairsCsv(joining))}
        <span className="muted small">
          In a spreadsheet, use the columns that end in _text: they keep their leading zeros.
        </span>
      </div>
    </>
  );
}
